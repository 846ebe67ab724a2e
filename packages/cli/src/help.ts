export const HELP = `qmlpp: one QML and JavaScript code base for every Qt version and platform

Usage: qmlpp [options] <files or folders>

  A file goes to standard output, and "-" reads standard input. A folder needs
  -o, -i, --check or --diff. With no paths, the config's "folders" are taken.

What to do
  -o, --out-dir DIR        write each folder whole into DIR; sources stay as they are
  -i, --in-place           rewrite the .qml, .js and .mjs sources themselves
      --check              try every declared target, and write nothing
      --compare            run the QML files in each target, and name the lines that differ
      --diff               print what would change, and write nothing
      --translations FILE  put every target's strings in a Qt Linguist file; repeatable

Settings, laid over the config and its target
  -d, --define NAMES       names that hold: Android, "@A|@B", KF=6.5; repeatable
      --value NAME=TEXT    what //@=NAME puts in; repeatable
      --qt VERSION         the Qt release to build for: 4.8, 5.15, 6.5.3
      --written-for V      the Qt release whose meaning the sources have: 6.8
  -q, --rewrite-version V  the version for "import QtQuick": 2.1
      --import OLD=NEW     what an import should read: 'Old=New 1.0'; repeatable
      --no-port            warn of what --qt would port, and leave it as written
      --no-stand-ins       warn of a type that Qt lacks, and ship nothing for it
      --no-rule NAME       turn off one port or stand-in: corner-radii; repeatable
      --probe              build with probes, to compare an app that has its own program
      --compat LEVEL       warn, error or off, for what that Qt lacks
  -I, --import-path DIR    a folder of installed QML modules; repeatable
      --omit GLOB          files that this build does not get; repeatable
      --target NAME        a target of the config; also QMLPP_TARGET
      --config FILE        in place of qmlpp.config.{ts,js,mjs,json} in this folder
      --strict             warnings fail the run
      --stdin-name NAME    the name that standard input goes by; it is QML without one

With -o
      --qrc [NAME.qrc]     also write a Qt resource file, by default qml.qrc
      --qrc-prefix PATH    the files' path under qrc:, by default /
      --source-map         also write a .map beside each changed file
      --prune              remove the outputs of earlier runs that are no longer made
      --list               print the inputs and the outputs, for build systems
      --watch              run again on every change; also with --check

With --check
      --qmllint [PATH]     also run Qt's linter on each target's output
      --only-fatal         keep only the linter's findings that stop a file from loading
      --format FORMAT      print the findings as json, github (annotations) or sarif

With --compare
      --clicks N           also click up to N things, and compare after each
      --report FILE.html   write a page with the pictures side by side
      --record DIR         keep the run of one --target
      --against DIR        compare one --target with a kept run
      --format FORMAT      as with --check

With --translations
      --lupdate PATH       Qt's lupdate, where it is not found
      --lupdate-flag=FLAG  pass FLAG on to lupdate; repeatable

  -h, --help               print this
      --version            print the version

Examples
  qmlpp --qt 6.4 Main.qml                   see one file as Qt 6.4 gets it
  qmlpp --qt 5.15 -d Embedded -o build qml  write build/qml for Qt 5.15
  qmlpp --target legacy -o build --watch    keep a target of the config up to date
  qmlpp --check --qmllint                   find what breaks in any target
  qmlpp --compare qml/Main.qml --clicks 5   find what runs differently
  qmlpp -i -q 2.1 -d "@QtQuick2|@Phone" .   rewrite in place, as qmlpp.sh does

Exit status: 0 success, 1 a fault in the sources, a difference or a failed write, 2 wrong usage.
`
