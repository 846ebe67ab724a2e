# qmlpp for qmake. The manual is docs/cmake-and-qmake.md in this package.
#
#   include(node_modules/qmlpp/qmlpp.pri)
#   qmlPreprocessResources(qml, Android)

QMLPP_PATH = $$PWD
QMLPP_OUTPUT_DIR = $$OUT_PWD/.qmlpp/$$basename(_PRO_FILE_)
QMLPP_QRC = [.][qQ][rR][cC]$
QMLPP_FAILED = "qmlpp failed; its message is above. If there is none, set QMLPP_NODE to the path of Node.js."

# lupdate and Qt Creator also make the assignments of false branches. So what they run has none in a branch.
defineReplace(qmlppNode) {
    isEmpty(QMLPP_NODE): return(node)
    return($$QMLPP_NODE)
}

# Qt 4's qmake has no system_quote().
defineReplace(qmlppQuote) {
    greaterThan(QT_MAJOR_VERSION, 4): return($$system_quote($$1))
    return(\"$$1\")
}

# qmlppCommand(flags, defines, folders[, script]). qmake runs it in the folder of the calling file.
defineReplace(qmlppCommand) {
    scripts = $$4 qmlpp
    words = $$qmlppNode() $$QMLPP_PATH/dist/cli/$$first(scripts).cjs $$1
    words += $$replace(2, ^, --define=) $$replace(QMLPP_VALUES, ^, --value=) $$replace(QMLPP_TARGET, ^, --target=)
    words += $$QMLPP_FLAGS -- $$3
    command =
    for(word, words): command += $$qmlppQuote($$word)
    return($$command)
}

# qmlppStep(arguments, defines, folders) gives the lines that the step printed. Before 5.8, qmake gives no exit status,
# so a last line tells of success.
defineReplace(qmlppStep) {
    lines = $$system($$qmlppCommand($$1 --, $$2, $$3, build-step) && echo qmlpp-succeeded, lines)
    return($$lines)
}

# qmlppCallFolder() gives each call an output folder of its own.
defineReplace(qmlppCallFolder) {
    QMLPP_CALLS += call
    export(QMLPP_CALLS)
    return($$QMLPP_OUTPUT_DIR/qmlpp_$$size(QMLPP_CALLS))
}

# qmlppStrings(folders, defines) gives a source for lupdate that holds every target's strings.
defineReplace(qmlppStrings) {
    folder = $$qmlppCallFolder()
    lines = $$qmlppStep(strings --folder=$$folder --qt=$$[QT_VERSION] --lupdate=$$[QT_HOST_BINS]/lupdate, $$2, $$1)
    contains(lines, qmlpp-succeeded): return($${folder}.ts)
    # lupdate hides all messages and errors, but shows a line that it cannot parse.
    return($$QMLPP_PATH/dist/cli/lupdate-failed.qs)
}

defineTest(qmlppAddStrings) {
    SOURCES += $$qmlppStrings($$1, $$2)
    export(SOURCES)
    return(true)
}

# qmlppKeepWhenLinked(folder, resource) makes those who link a static library keep its resources.
defineTest(qmlppKeepWhenLinked) {
    symbol = qmlpp_keep_$$2
    mac|if(win32:equals(QT_ARCH, i386)): symbol = _$$symbol
    msvc: LIBS += -INCLUDE:$$symbol
    else: LIBS += -Wl,-u,$$symbol
    SOURCES += $${1}.link/keep_$${2}.cpp
    # The .prl file takes the flag to them.
    CONFIG += create_prl
    export(LIBS)
    export(SOURCES)
    export(CONFIG)
    return(true)
}

# qmlppRegisterTypes(folder, resource) keeps the C++ types of CONFIG += qmltypes in a module of the same name.
# qmake writes the header at its end, when it knows whether there are any.
defineTest(qmlppRegisterTypes) {
    header = qmlpp_header_$$2
    $${header}.input = $${1}.link/qmltypes.h.in
    $${header}.output = $${1}.link/qmltypes.h
    QMAKE_SUBSTITUTES += $$header
    SOURCES *= $${1}.link/keep_$${2}.cpp
    export($${header}.input)
    export($${header}.output)
    export(QMAKE_SUBSTITUTES)
    export(SOURCES)
    return(true)
}

# qmlppFollowChanges(folder, inputs) has make run qmake again when an input changes, as a folder does when a file comes
# or goes. qmlpp then writes only what differs, so only that is rebuilt.
defineTest(qmlppFollowChanges) {
    # The Makefile is newer than an edit that is made while qmake runs, and the log is not.
    rule = qmlpp_log_$$basename(1)
    $${rule}.target = $$relative_path($${1}.log, $$OUT_PWD)
    $${rule}.depends = $$2
    $${rule}.depends -= $$OUT_PWD
    # Once make has restarted, this names no file. So a project that writes an input each time cannot make it loop.
    $${rule}.commands = @-$(DEL_FILE) $$shell_quote($$shell_path($${1}.log))$(MAKE_RESTARTS)
    QMAKE_EXTRA_TARGETS += $$rule
    # An input that is gone is no fault where it has a rule.
    for(input, 2) {
        empty = qmlpp_input_$$size(QMAKE_EXTRA_TARGETS)
        $${empty}.target = $$input
        QMAKE_EXTRA_TARGETS += $$empty
        export($${empty}.target)
    }
    QMAKE_INTERNAL_INCLUDED_FILES += $$2 $${1}.log
    export($${rule}.target)
    export($${rule}.depends)
    export($${rule}.commands)
    export(QMAKE_EXTRA_TARGETS)
    export(QMAKE_INTERNAL_INCLUDED_FILES)
    return(true)
}

# qmlppAddResources(folders, defines, uri) takes either folders or .qrc files.
defineTest(qmlppAddResources) {
    folder = $$qmlppCallFolder()
    qrc = $$basename(folder)_$$replace(TARGET, [^A-Za-z0-9], _)
    uri = $$3
    library =
    equals(TEMPLATE, lib):if(static|staticlib): library = static
    !isEmpty(uri):contains(QMLPP_URIS, $$uri): \
        error("qmlPreprocessResources: $$uri has its files already. Name all its folders in one call, or clear QMLPP_URI.")
    QMLPP_URIS += $$uri

    arguments = print --folder=$$folder --qt=$$[QT_VERSION] --qrc=$$qrc --versions=$$QMLPP_OUTPUT_DIR/versions
    arguments += --prefix=$$QMLPP_PREFIX --uri=$$first(uri) --version=$$QMLPP_VERSION --library=$$first(library)
    registration =
    equals(QT_MAJOR_VERSION, 5):!isEmpty(uri): registration = qml_register_types_$$replace(uri, [^A-Za-z0-9], _)
    arguments += --registration=$$first(registration)
    listing = $$qmlppStep($$arguments, $$2, $$1)
    !contains(listing, qmlpp-succeeded): error($$QMLPP_FAILED)

    inputs =
    for(line, listing) {
        text = $$section(line, " ", 1)
        contains(line, "input .*"): inputs += $$clean_path($$text)
        contains(line, "source .*"): DISTFILES += $$clean_path($$text)
        contains(line, "resource .*"): RESOURCES += $${folder}.resources/$${text}.qrc
        contains(line, "notice .*"): !build_pass: message("qmlpp: $$text")
    }
    qmlppFollowChanges($$folder, $$inputs)
    !contains(1, .*$$QMLPP_QRC): RESOURCES += $$folder/$${qrc}.qrc
    !isEmpty(uri): RESOURCES += $${folder}.module/$${qrc}_module.qrc
    !isEmpty(library): qmlppKeepWhenLinked($$folder, $$qrc)
    !isEmpty(registration): qmlppRegisterTypes($$folder, $$qrc)
    export(QMLPP_URIS)
    export(DISTFILES)
    export(RESOURCES)
    return(true)
}

defineTest(qmlppAddCall) {
    lupdate_run: qmlppAddStrings($$1, $$2)
    else: qmlppAddResources($$1, $$2, $$3)
    return(true)
}

# qmlPreprocessResources([folders[, defines]])
# Writes the folders into the build folder, for the Qt of this qmake, and adds them as resources.
# A .qrc among them stands for the files that it lists, at the same paths in the resources.
defineTest(qmlPreprocessResources) {
    qrcs = $$find(1, $$QMLPP_QRC)
    folders = $$1
    folders -= $$qrcs
    !isEmpty(qrcs):isEmpty(folders):!isEmpty(QMLPP_URI):!contains(QMLPP_URIS, $$QMLPP_URI):!lupdate_run: \
        error("qmlPreprocessResources: a .qrc gives its files their paths, so they cannot become the module $${QMLPP_URI}. Clear QMLPP_URI, or name the folders in its place.")
    !isEmpty(qrcs): qmlppAddCall($$qrcs, $$2)
    isEmpty(qrcs)|!isEmpty(folders): qmlppAddCall($$folders, $$2, $$QMLPP_URI)
    return(true)
}

# qmlPreprocessFolder(folders[, defines[, rewriteVersion]])
# Rewrites the sources in place, when qmake runs.
defineTest(qmlPreprocessFolder) {
    isEmpty(1): return(true)
    lupdate_run {
        qmlppAddStrings($$1, $$2)
    } else {
        command = $$qmlppCommand(--in-place $$replace(3, ^, --rewrite-version=), $$2, $$1)
        !system($$command): error($$QMLPP_FAILED)
    }
    return(true)
}

defineTest(qmlPreprocessGlobal) {
    qmlPreprocessFolder($$QMLPP_FOLDERS, $$QMLPP_DEFINES, $$QMLPP_REWRITEVERSION)
    return(true)
}
