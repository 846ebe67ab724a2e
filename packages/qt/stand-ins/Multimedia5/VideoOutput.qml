import QtQuick
import QtMultimedia as M

// Qt 5's VideoOutput, which names its player. In Qt 6 the player names its output.
M.VideoOutput {
    id: output

    enum FlushMode { EmptyFrame, FirstFrame, LastFrame }

    property QtObject source
    property int flushMode
    property QtObject qmlppShown

    onSourceChanged: {
        if (qmlppShown && qmlppShown.videoOutput === output)
            qmlppShown.videoOutput = null
        qmlppShown = source ? source.qmlppPlayer || source : null
        if (qmlppShown && qmlppShown.videoOutput === undefined)
            console.warn(`qmlpp: In Qt 6, a VideoOutput cannot show ${source}. Give it the output's videoSink.`)
        else if (qmlppShown)
            qmlppShown.videoOutput = output
    }
}
