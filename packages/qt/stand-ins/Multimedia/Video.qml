import QtQuick
import QtMultimedia as M

// Qt 6's Video: a player and its outputs in one item.
Item {
    id: video

    property alias source: player.source
    property alias autoPlay: player.autoPlay
    property alias loops: player.loops
    property alias playbackRate: player.playbackRate
    property alias position: player.position
    property alias playbackState: player.playbackState
    property alias duration: player.duration
    property alias hasAudio: player.hasAudio
    property alias hasVideo: player.hasVideo
    property alias bufferProgress: player.bufferProgress
    property alias seekable: player.seekable
    property alias error: player.error
    property alias errorString: player.errorString
    property alias fillMode: output.fillMode
    property alias orientation: output.orientation
    property alias volume: sound.volume
    property alias muted: sound.muted

    signal playing()
    signal paused()
    signal stopped()
    signal errorOccurred(int error, string errorString)

    function play() { player.play() }
    function pause() { player.pause() }
    function stop() { player.stop() }
    function seek(offset) { player.position = offset }

    implicitWidth: output.implicitWidth
    implicitHeight: output.implicitHeight

    M.VideoOutput { id: output; anchors.fill: parent }
    MediaPlayer {
        id: player
        audioOutput: AudioOutput { id: sound }
        videoOutput: output
        onPlaybackStateChanged: [video.stopped, video.playing, video.paused][player.playbackState]()
        onErrorOccurred: video.errorOccurred(error, errorString)
    }
}
