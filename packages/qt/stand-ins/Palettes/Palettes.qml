// qmlpp's stand-in for reading Qt 6's palettes: that of any item, their groups, "placeholderText" and "accent".
pragma Singleton
import QtQuick
import QtQuick.Templates as T
import QtQuick.Window

QtObject {
    id: root

    // What stands in an object's place before `.palette`. Anything else with a member of that name stays itself.
    function around(owner) {
        const isOfQt = Qt.isQtObject(owner) && (owner.palette === undefined ? owner instanceof Item || owner instanceof Window : hasPalette(owner))
        return isOfQt ? { palette: of(owner) } : owner
    }

    // Each role is looked up when it is read, so that a binding depends on no other.
    function of(owner, group) {
        // A derived type may have something else of that name.
        if (owner.palette !== undefined && !hasPalette(owner))
            return owner.palette
        return Object.create(members, { owner: { value: owner }, group: { value: group } })
    }

    readonly property var members: {
        const roles = "accent alternateBase base brightText button buttonText dark highlight highlightedText light link "
            + "linkVisited mid midlight placeholderText shadow text toolTipBase toolTipText window windowText"
        const made = {}
        const define = (name, get) => Object.defineProperty(made, name, { get: get })
        roles.split(" ").forEach(role => define(role, function() { return root.color(this.owner, this.group, role) }))
        for (const group of ["active", "inactive", "disabled"])
            define(group, function() { return root.of(this.owner, group) })
        return made
    }

    function color(owner, group, role) {
        const isDisabled = group === undefined ? owner.enabled === false : group === "disabled"
        const system = isDisabled ? disabledSystem : activeSystem
        for (const each of lineOf(owner)) {
            // What a palette of this Qt cannot take, qmlpp has made a property.
            const held = each[`qmlpp_${group || (isDisabled ? "disabled" : "active")}_${role}`] || each[`qmlpp_${role}`]
            if (held)
                return held
            // An item inherits only the roles that were set, which are those that differ from the style's.
            const own = hasPalette(each) && each.palette[role]
            if (own && !Qt.colorEqual(own, (each.enabled === false ? disabledStyle : activeStyle).palette[role]))
                return own
        }
        const styled = (isDisabled ? disabledStyle : activeStyle).palette[role]
        const usual = hasPalette(owner) ? styled : system[role] || styled
        if (usual || role === "accent")
            return usual || system.highlight
        const text = color(owner, group, "text")
        return Qt.rgba(text.r, text.g, text.b, (hasPalette(owner) ? 0x88 : 0x80) / 255)
    }

    function hasPalette(object) {
        return Boolean(object.palette) && object.palette.toolTipBase !== undefined
    }

    // The object, the items around it, and their window.
    function lineOf(owner) {
        const line = []
        for (let each = owner; each; each = each.parent)
            line.push(each)
        const top = line[line.length - 1]
        return top instanceof Item && top.Window.window ? line.concat([top.Window.window]) : line
    }

    readonly property SystemPalette activeSystem: SystemPalette {}
    readonly property SystemPalette disabledSystem: SystemPalette { colorGroup: SystemPalette.Disabled }
    readonly property Item activeStyle: T.Control {}
    readonly property Item disabledStyle: T.Control { enabled: false }
}
