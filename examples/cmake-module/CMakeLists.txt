cmake_minimum_required(VERSION 3.16)
project(hello LANGUAGES CXX)

if(NOT QT_VERSION_MAJOR)
  find_package(QT NAMES Qt6 Qt5 REQUIRED COMPONENTS Core)
endif()
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Quick)

find_package(qmlpp REQUIRED PATHS node_modules/qmlpp)
qmlpp_standard_project_setup(REQUIRES 6.8)

qt_add_executable(greeter main.cpp)
qmlpp_add_qml_module(greeter URI Hello QML_FILES Main.qml SOURCES counter.h)
target_link_libraries(greeter PRIVATE Qt${QT_VERSION_MAJOR}::Quick)
