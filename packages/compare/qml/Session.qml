// One run under `qmlpp --compare`. The command writes plan.js beside this file, and reads what this writes there.
pragma Singleton
import QtQuick 2.0
import "plan.js" as Plan

QtObject {
    id: root

    // The objects that the probes have reported since the driver last looked.
    readonly property var reported: []
    readonly property var plan: Plan.plan

    function watch(object) {
        reported.push(object)
    }

    // The log would not do, as an app may send that elsewhere.
    function send(name, value) {
        const request = new XMLHttpRequest()
        request.open("PUT", Qt.resolvedUrl("../" + name + ".json"))
        request.send(JSON.stringify(value))
    }

    // By then the app's first file is loaded, so that the driver's imports change nothing for it.
    readonly property Timer start: Timer {
        interval: 1
        running: true
        onTriggered: {
            const driver = Qt.createComponent(Qt.resolvedUrl("Driver.qml"))
            root.send("start", { error: driver.errorString() })
            if (driver.status === Component.Ready)
                driver.createObject(root, { session: root })
        }
    }
}
