import QtQuick

// Qt 5's Video: a player and its output in one item.
Item {
    id: video

    property alias autoPlay: player.autoPlay
    property alias autoLoad: player.autoLoad
    property alias loops: player.loops
    property alias volume: player.volume
    property alias muted: player.muted
    property alias playbackRate: player.playbackRate
    property alias notifyInterval: player.notifyInterval
    property alias audioRole: player.audioRole
    property alias customAudioRole: player.customAudioRole
    property alias playbackState: player.playbackState
    property alias status: player.status
    property alias availability: player.availability
    property alias duration: player.duration
    property alias position: player.position
    property alias hasAudio: player.hasAudio
    property alias hasVideo: player.hasVideo
    property alias bufferProgress: player.bufferProgress
    property alias seekable: player.seekable
    property alias error: player.error
    property alias errorString: player.errorString
    property alias metaData: player.metaData
    property alias fillMode: output.fillMode
    property alias orientation: output.orientation
    property alias flushMode: output.flushMode
    property url source

    signal playing()
    signal paused()
    signal stopped()

    function play() { player.play() }
    function pause() { player.pause() }
    function stop() { player.stop() }
    function seek(offset) { player.seek(offset) }

    VideoOutput { id: output; anchors.fill: parent; source: player }
    MediaPlayer {
        id: player
        source: String(video.source) && Qt.resolvedUrl(video.source, video)
        onPlaying: video.playing()
        onPaused: video.paused()
        onStopped: video.stopped()
    }
}
