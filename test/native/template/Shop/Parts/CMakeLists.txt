# This puts Qt's own commands back.
find_package(Qt${QT_VERSION_MAJOR} REQUIRED COMPONENTS Core Qml)

qt_add_library(parts STATIC)
qmlpp_add_qml_module(parts URI Shop.Parts VERSION 1.0 QML_FILES Badge.qml small/Dot.qml)
qt_add_resources(parts labels PREFIX /texts FILES label.txt)
