import QtQuick
import QtMultimedia as M

// Qt 5's MediaPlayer, on that of Qt 6.
QtObject {
    id: root

    enum Status { UnknownStatus, NoMedia, Loading, Loaded, Stalled, Buffering, Buffered, EndOfMedia, InvalidMedia }
    enum Error { NoError, ResourceError, FormatError, NetworkError, AccessDenied, ServiceMissing }
    enum PlaybackState { StoppedState, PlayingState, PausedState }
    enum Availability { Available, Unavailable, Busy, ResourceMissing }
    enum AudioRole {
        UnknownRole, MusicRole, VideoRole, VoiceCommunicationRole, AlarmRole, NotificationRole, RingtoneRole,
        AccessibilityRole, SonificationRole, GameRole, CustomRole
    }

    property url source
    property bool autoPlay: false
    property bool autoLoad: true
    property int loops: 1
    property real volume: 1
    property bool muted: false
    property real playbackRate: 1
    property var videoOutput
    // Qt 6 tells of each new position by itself, and has no roles.
    property int notifyInterval: 1000
    property int audioRole
    property string customAudioRole

    // Qt 6.4 says that it plays a source that it could not open.
    readonly property int playbackState: player.mediaStatus === M.MediaPlayer.InvalidMedia ? 0 : player.playbackState
    // Qt 6 has the same values in the same order, but for the first.
    readonly property int status: player.mediaStatus + 1
    readonly property int availability: 0
    readonly property int duration: player.duration
    readonly property int position: player.position
    readonly property bool hasAudio: player.hasAudio
    readonly property bool hasVideo: player.hasVideo
    readonly property real bufferProgress: player.bufferProgress
    readonly property bool seekable: player.seekable
    readonly property int error: player.error
    readonly property string errorString: player.errorString
    readonly property MetaData metaData: MetaData { of: player.metaData }

    signal playing()
    signal paused()
    signal stopped()
    signal errorOccurred(int error, string errorString)

    function play() { player.ask(() => player.play()) }
    function pause() { player.ask(() => player.pause()) }
    function stop() {
        player.wishes = []
        player.stop()
    }
    function seek(offset) { player.ask(() => player.position = Math.max(0, offset), true) }

    readonly property M.MediaPlayer qmlppPlayer: M.MediaPlayer {
        id: player

        property bool isComplete
        // Qt 5 keeps what is asked of it until the source is loaded.
        property var wishes: []
        readonly property bool isReady: isComplete && mediaStatus !== M.MediaPlayer.LoadingMedia

        function ask(wish, mayWait) {
            wishes.push(wish)
            if (isComplete && !mayWait)
                source = Qt.resolvedUrl(root.source, root)
            grant()
        }

        function grant() {
            if (isReady && mediaStatus !== M.MediaPlayer.NoMedia)
                wishes.splice(0).forEach(wish => wish())
        }

        function load() {
            const hasSource = String(root.source) !== ""
            source = hasSource && (root.autoLoad || root.autoPlay || wishes.length > 0) ? Qt.resolvedUrl(root.source, root) : ""
            if (hasSource && root.autoPlay)
                root.play()
        }

        loops: root.loops === 0 ? 1 : root.loops
        playbackRate: root.playbackRate
        audioOutput: M.AudioOutput { volume: root.volume; muted: root.muted }
        onMediaStatusChanged: Qt.callLater(grant)
        onErrorOccurred: (code, text) => root.errorOccurred(code, text)
    }

    onPlaybackStateChanged: [stopped, playing, paused][playbackState]()
    onVideoOutputChanged: player.videoOutput = [].concat(videoOutput)[0] || null
    onSourceChanged: {
        if (player.isComplete) {
            player.wishes = []
            player.load()
        }
    }
    Component.onCompleted: {
        player.isComplete = true
        player.load()
    }
}
