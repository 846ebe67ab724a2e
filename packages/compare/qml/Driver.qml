// Waits for the app to come to rest, reports what it shows, clicks, and starts over.
import QtQuick 2.12
import QtQuick.Window 2.12
import QtTest 1.2
import "scene.mjs" as Scene

Timer {
    id: root

    property QtObject session
    readonly property var plan: session.plan
    // What has happened so far. It is one plain object, as no binding needs to follow it.
    readonly property var run: ({ windows: [], popups: [], waiting: [], tried: {}, seen: {}, step: 0 })

    readonly property int restsAfter: 250
    readonly property int mostWait: 1300
    readonly property int lookAgainAfter: 330

    readonly property TestResult camera: TestResult {}
    readonly property TestEvent mouse: TestEvent {}
    readonly property FontMetrics metrics: FontMetrics {}
    readonly property Component frame: Window { visible: true }

    interval: 50
    running: true
    onTriggered: {
        try {
            poll()
        } catch (error) {
            session.send("fault", String(error))
        }
    }

    function poll() {
        findWindows()
        const windows = run.windows.filter(each => Scene.isAlive(each) && each.visible)
        if (windows.length === 0 && run.step === 0)
            return start()
        const scene = Scene.read(windows, run.popups)
        const now = Date.now()
        const text = JSON.stringify(scene.nodes)
        run.since = run.since || now
        run.polls = (run.polls || 0) + 1
        if (text !== run.text)
            run.changed = now
        run.text = text

        const rests = now - run.changed >= restsAfter
        if (!run.scenes && (rests || (now - run.since >= mostWait && run.polls > 3))) {
            run.scenes = []
            // What differs between the looks of one step is left out of the comparison.
            run.looks = plan.lingers ? 5 : rests ? 1 : 2
        }
        if (run.scenes)
            look(scene, windows)
        interval = run.scenes ? lookAgainAfter : 50
        if (!run.isDone)
            start()
    }

    function findWindows() {
        const add = (list, each) => list.indexOf(each) === -1 && list.push(each)
        for (const object of run.waiting.splice(0).concat(session.reported.splice(0)).filter(Scene.isAlive)) {
            const isOpened = plan.file !== undefined && !run.hasOpened && Scene.isRootOf(object, plan.file)
            if (isOpened)
                show(object)
            if (Scene.isWindow(object))
                add(run.windows, object)
            else if (Scene.isPopup(object))
                add(run.popups, object)
            else if (object instanceof Item && object.Window.window)
                add(run.windows, object.Window.window)
            else if (object instanceof Item)
                run.waiting.push(object)
        }
        for (const popup of run.popups) {
            if (Scene.isAlive(popup) && popup.visible && popup.contentItem && popup.contentItem.Window.window)
                add(run.windows, popup.contentItem.Window.window)
        }
    }

    // The file that was named may be an item with no window or no size, or a window that C++ would show.
    function show(object) {
        run.hasOpened = true
        if (Scene.isWindow(object))
            object.visible = true
        if (Scene.isPopup(object)) {
            object.parent = object.parent || frame.createObject(root, { width: 640, height: 480 }).contentItem
            object.open()
        }
        if (!(object instanceof Item))
            return
        const window = object.Window.window || frame.createObject(root)
        const [ownWidth, ownHeight] = ["width", "height"].map(name => Scene.hasSize(object, name) ? object[name] : 0)
        const isSizeless = !(ownWidth && ownHeight)
        const [width, height] = [ownWidth || 640, ownHeight || 480]
        if (!object.Window.window || isSizeless) {
            object.parent = window.contentItem
            window.width = width
            window.height = height
        }
        if (isSizeless) {
            object.width = width
            object.height = height
        }
    }

    function look(scene, windows) {
        const pictures = windows.map((window, index) => {
            const name = `${run.step}-${run.scenes.length}-${index}.png`
            const image = camera.grabImage(Scene.rootOf(window))
            // Qt 5 gives none offscreen.
            if (image && image.width > 0)
                image.save(`${plan.folder}/${name}`)
            return { name: name, width: window.width, height: window.height }
        })
        run.scenes.push({ nodes: scene.nodes, texts: scene.texts, pictures: pictures })
        run.hasControls = run.hasControls || scene.hasControls
        if (run.scenes.length < run.looks)
            return

        const click = chooseClick(scene)
        const step = { scenes: run.scenes, sites: Scene.sites, click: click && { key: click.key, site: click.site } }
        if (!click)
            step.defaults = { font: [metrics.advanceWidth("The quick brown fox"), metrics.height], style: run.hasControls ? styleName() : undefined }
        session.send(`step-${run.step}`, step)
        run.isDone = !click
        run.step++
        run.scenes = run.since = run.text = run.polls = undefined
        // The step must be on the disk before a click can end the app.
        if (click)
            clicker.aim(click)
    }

    readonly property Timer clicker: Timer {
        property var click
        interval: 20
        function aim(chosen) {
            click = chosen
            start()
        }
        onTriggered: {
            console.warn(`qmlpp-step ${root.run.step}`)
            if (Scene.isAlive(click.window))
                root.mouse.mouseClick(Scene.rootOf(click.window), click.x, click.y, Qt.LeftButton, Qt.NoModifier, -1)
        }
    }

    // What the last click has brought comes first, and then what is of another line than all that were clicked.
    function chooseClick({ clickables }) {
        if (Array.isArray(plan.clicks))
            return clickables.find(({ key }) => key === plan.clicks[run.step])
        for (const { key } of clickables)
            run.seen[key] = key in run.seen ? run.seen[key] : run.step
        const open = clickables.filter(each => !run.tried[each.key] && !each.isCovered && plan.avoids.indexOf(each.key) === -1)
        const rank = each => run.seen[each.key] - (run.tried[each.site] ? 1000 : 0)
        const chosen = run.step < plan.clicks ? open.reduce((best, each) => rank(each) > rank(best) ? each : best, open[0]) : undefined
        if (chosen)
            run.tried[chosen.key] = run.tried[chosen.site] = true
        return chosen
    }

    // QML cannot ask for the style, but each draws a button with other parts. This comes last, as it may load one.
    function styleName() {
        try {
            const { background } = Qt.createQmlObject("import QtQuick.Controls 2.0; Button {}", root)
            const parts = [background].concat(Array.from(background.children)).join()
            if (/ButtonPanel/.test(parts))
                return "Fusion"
            if (/Ripple/.test(parts))
                return "Material"
            if (/NinePatch/.test(parts))
                return "Imagine"
            return !/^QQuickRectangle/.test(parts) ? "native" : background.implicitWidth === 100 ? "Basic" : "Universal"
        } catch (error) {
            return undefined
        }
    }
}
