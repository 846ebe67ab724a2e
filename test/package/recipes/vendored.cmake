find_package(qmlpp REQUIRED PATHS third_party/qmlpp)
