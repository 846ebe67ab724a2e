# A module whose call is not renamed.
qt_add_qml_module(plain STATIC URI Plain QML_FILES Label.qml)
