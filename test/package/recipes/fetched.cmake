include(FetchContent)
FetchContent_Declare(qmlpp URL "${CMAKE_CURRENT_SOURCE_DIR}/third_party/qmlpp-0.1.0.tgz")
FetchContent_MakeAvailable(qmlpp)
find_package(qmlpp REQUIRED PATHS "${qmlpp_SOURCE_DIR}")
