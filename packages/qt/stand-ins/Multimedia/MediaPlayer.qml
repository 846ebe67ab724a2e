import QtQuick
import QtMultimedia as M
import "../Writing"

// Qt 6's MediaPlayer, on that of Qt 5.
QtObject {
    id: root

    enum MediaStatus { NoMedia, LoadingMedia, LoadedMedia, StalledMedia, BufferingMedia, BufferedMedia, EndOfMedia, InvalidMedia }
    enum Error { NoError, ResourceError, FormatError, NetworkError, AccessDeniedError }
    enum PlaybackState { StoppedState, PlayingState, PausedState }
    enum Loops { Once = 1 }

    property url source
    property bool autoPlay: false
    property int loops: 1
    property real playbackRate: 1
    property int position
    property QtObject audioOutput
    property QtObject videoOutput

    readonly property int playbackState: player.playbackState
    readonly property bool playing: playbackState === 1
    // Qt 5 has the same values in the same order, after one more.
    readonly property int mediaStatus: Math.max(0, player.status - 1)
    readonly property int duration: player.duration
    readonly property bool hasAudio: player.hasAudio
    readonly property bool hasVideo: player.hasVideo
    readonly property real bufferProgress: player.bufferProgress
    readonly property bool seekable: player.seekable
    readonly property int error: player.codeOf(player.error)
    readonly property string errorString: player.errorString

    signal errorOccurred(int error, string errorString)

    function play() { player.play() }
    function pause() { player.pause() }
    function stop() { player.stop() }
    function setPosition(value) { position = value }
    function setPlaybackRate(value) { playbackRate = value }
    function setSource(value) { source = value }

    readonly property Writer qmlppWriter: Writer {}
    readonly property M.MediaPlayer qmlppPlayer: M.MediaPlayer {
        id: player

        property int told
        property QtObject output

        // Qt 6 counts a missing back end as a fault of the resource.
        function codeOf(code) { return code === M.MediaPlayer.ServiceMissing ? M.MediaPlayer.ResourceError : code }

        source: root.source
        autoPlay: root.autoPlay
        loops: root.loops
        playbackRate: root.playbackRate
        volume: root.audioOutput ? root.audioOutput.volume : 1
        muted: !root.audioOutput || root.audioOutput.muted
        notifyInterval: 50
        onPositionChanged: {
            told = position
            root.qmlppWriter.write(root, "position", told)
        }
        onError: root.errorOccurred(codeOf(error), errorString)
    }

    onPositionChanged: if (position !== player.told) player.seek(position)
    onVideoOutputChanged: {
        if (player.output && player.output.source === player)
            player.output.source = null
        player.output = videoOutput
        if (videoOutput)
            videoOutput.source = player
    }
}
