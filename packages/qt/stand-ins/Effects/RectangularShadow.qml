import QtQuick

Item {
    id: shadow

    property vector2d offset
    property color color: "#000000"
    property real blur: 10
    property real radius
    property real spread
    property bool cached
    property Item material: output
    property alias topLeftRadius: radii.topPadding
    property alias topRightRadius: radii.rightPadding
    property alias bottomRightRadius: radii.bottomPadding
    property alias bottomLeftRadius: radii.leftPadding

    // A padding follows the common one until it is set, and again once it is reset. No property of QML's own does.
    Row {
        id: radii
        padding: shadow.radius
        visible: false
    }

    // The figures are fitted to pictures of the original.
    ProgramEffect {
        id: output

        readonly property real blur: Math.max(0, shadow.blur)
        readonly property real margin: blur + shadow.spread
        readonly property color tint: shadow.color
        readonly property real softness: 1.05 * blur + 0.5
        readonly property vector2d size: Qt.vector2d(width, height)
        readonly property vector2d box: Qt.vector2d(width / 2 - 0.75 * blur - 0.5, height / 2 - 0.75 * blur - 0.5)
        readonly property vector4d corners: Qt.vector4d(corner(shadow.topLeftRadius), corner(shadow.topRightRadius),
                                                        corner(shadow.bottomLeftRadius), corner(shadow.bottomRightRadius))

        // The spread widens a corner as that of a box shadow does in CSS.
        function corner(wanted) {
            var spread = shadow.spread
            var most = Math.min(shadow.width, shadow.height) / 2 + spread
            var radius = Math.max(0, Math.min(wanted < 0 ? shadow.radius : wanted, most))
            radius += radius < spread ? spread * (1 + Math.pow(radius / spread - 1, 3)) : spread
            return Math.max(radius, Math.min(0.75 * blur, most), 0) + 0.3 * blur + 0.5
        }

        visible: hasProgram
        x: shadow.offset.x - margin
        y: shadow.offset.y - margin
        width: Math.max(0, shadow.width + 2 * margin)
        height: Math.max(0, shadow.height + 2 * margin)
        program: ({
            uniforms: ["vec4 tint", "vec4 corners", "vec2 size", "vec2 box", "float softness"],
            samplers: [],
            body: "vec2 side = uv.y < 0.5 ? corners.xy : corners.zw;"
                + "float radius = uv.x < 0.5 ? side.x : side.y;"
                + "vec2 past = abs(uv - 0.5) * size - box + radius;"
                + "float depth = radius - length(max(past, 0.0)) - min(max(past.x, past.y), 0.0);"
                + "float shade = smoothstep(-softness, softness, depth);"
                + "pixel = tint * shade * shade;"
        })
    }
}
