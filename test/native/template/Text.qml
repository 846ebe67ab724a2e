import QtQuick

// Where QtQuick is imported, the name is that of its type.
Item {}
