import QtQuick
import QtMultimedia as M

// What both releases know of a piece, under the names of Qt 5.
QtObject {
    property var of

    readonly property var title: read(M.MediaMetaData.Title)
    readonly property var author: read(M.MediaMetaData.Author)
    readonly property var comment: read(M.MediaMetaData.Comment)
    readonly property var description: read(M.MediaMetaData.Description)
    readonly property var genre: read(M.MediaMetaData.Genre)
    readonly property var date: read(M.MediaMetaData.Date)
    readonly property var publisher: read(M.MediaMetaData.Publisher)
    readonly property var copyright: read(M.MediaMetaData.Copyright)
    readonly property var albumTitle: read(M.MediaMetaData.AlbumTitle)
    readonly property var albumArtist: read(M.MediaMetaData.AlbumArtist)
    readonly property var contributingArtist: read(M.MediaMetaData.ContributingArtist)
    readonly property var composer: read(M.MediaMetaData.Composer)
    readonly property var trackNumber: read(M.MediaMetaData.TrackNumber)
    readonly property var audioBitRate: read(M.MediaMetaData.AudioBitRate)
    readonly property var videoBitRate: read(M.MediaMetaData.VideoBitRate)
    readonly property var videoFrameRate: read(M.MediaMetaData.VideoFrameRate)
    readonly property var resolution: read(M.MediaMetaData.Resolution)

    function read(key) { return of ? of.value(key) : undefined }
}
