// In Qt 5, this is another name for the same type.
MediaPlayer {}
