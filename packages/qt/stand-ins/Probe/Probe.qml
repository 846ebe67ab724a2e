// In a build with probes, this hands the app's windows to `qmlpp --compare`. Started in any other way, it does nothing.
pragma Singleton
import QtQuick

QtObject {
    id: root

    // Only that command puts this module on the import path.
    readonly property QtObject session: {
        try {
            return Qt.createQmlObject("import QtQuick 2.0; import QmlppCompare 1.0; QtObject { property var of: Session }", root).of
        } catch (error) {
            return null
        }
    }

    function watch(object, site) {
        if (session)
            session.watch(object)
        return site
    }
}
