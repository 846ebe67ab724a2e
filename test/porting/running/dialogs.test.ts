import { describe, expect, test } from 'vitest'
import { lacksCamera, withScreen } from '../../support/camera.ts'
import { lacksNewestQt, lacksQt } from '../../support/qt.ts'
import { buildApp, createApp, testRunCases } from '../../support/run-case.ts'
import { play, scenes } from './scenes.ts'

const FILES = ['a.txt', 'b c.txt', 'd.png', 'sub/inner.txt', 'sub/50% #1/odd?.txt', 'pictures/only.png']

/** An app of one scene, and a function that plays some of its scripts at home or as last built. */
function stage(scene) {
  const project = createApp(scenes(scene, 'User.qml'))
  project.write(Object.fromEntries(FILES.map((name) => [`files/${name}`, ''])))
  const run = (version, folder, scripts, options) =>
    play(version, project, `${folder}/${scene}`, { args: [project.path('files'), ...scripts.split(' ')], ...options })
  const build = (target, home, ...flags) => buildApp(project, target, '--written-for', home, ...flags)
  return { run, build }
}

async function printsOf(played) {
  const { prints } = await played
  expect(prints.join('\n')).toMatch(/^accepted/m)
  expect(prints.join('\n')).not.toContain('FAILED')
  return prints
}

describe.skipIf(lacksQt() || lacksNewestQt())("Qt 6's dialogs", () => {
  test('answer clicks and keys as the originals do, in Qt 5.15 and built for Qt 6.0', async () => {
    const { run, build } = stage('Dialogs6.qml')
    const scripts = 'defaults messages files folders colours fonts'
    const prints = await printsOf(run('6.11', 'app', scripts))
    for (const [target, engine] of [
      ['5.15', '5.15'],
      ['6.0', '6.4'],
    ]) {
      expect(build(target, '6.11')).toEqual([])
      expect(await run(engine, 'out/app', scripts)).toEqual({ prints, log: [] })
    }
    build('5.15', '6.11', '--no-stand-ins')
    expect((await run('5.15', 'out/app', scripts)).prints).toEqual([])
  })

  test.each([
    ['5.15', '5.15'],
    ['6.0', '6.4'],
  ])('pick several files and odd names, and can stay within the window, built for Qt %s', async (target, engine) => {
    const { run, build } = stage('Dialogs6.qml')
    build(target, '6.11')
    const { prints, log } = await run(engine, 'out/app', 'drawn popups parts')
    expect(prints.filter((line) => line !== '== ').map((line) => line.replace('accepted() ', ''))).toEqual([
      'selectedFiles=~/a.txt,~/d.png',
      'selectedFiles=~/a.txt,~/b c.txt,~/d.png',
      'selectedFiles=~/sub/proposed.txt',
      'selectedFiles=~/a.txt',
      'selectedFiles=~/new',
      'selectedFiles=~/sub/50%25 %231/odd%3F.txt',
      'selectedFiles=~/pictures/only.png',
      'selectedFiles=~/a.txt',
      'within: true',
      'rejected() result=0',
      'result=1024',
      'rejected() result=0',
      'visible=false',
      '0.7,1.5,0.5,0.5',
      'serif: false',
      'selectedFont.family=DejaVu Sans Mono selectedFont.bold=true',
    ])
    expect(log).toEqual([])
  })

  test("stand beside Qt's own where a release has only some", async () => {
    const { run, build } = stage('Dialogs6.qml')
    expect(build('6.2', '6.11')).toEqual([])
    const { prints, log } = await run('6.4', 'out/app', 'mixed')
    expect({ prints, log }).toEqual({ prints: ['false,false,true,true,true'], log: [] })
  })

  test("use the system's file dialog where Qt 5 has one", async () => {
    const { run, build } = stage('Dialogs6.qml')
    build('5.15', '6.11')
    expect((await run('5.15', 'out/app', 'system', { apptype: 'widget' })).prints).toEqual([
      '== ',
      'drawn: false',
      'rejected() selectedFile=~/sub/proposed.txt currentFolder=~',
      'drawn: false',
      'accepted() selectedFile=~/sub/proposed.txt currentFolder=~/sub',
      '== ',
      'accepted() selectedFolder=~',
    ])
  })
})

describe.skipIf(lacksCamera() || lacksNewestQt())('those of Dialogs 1', () => {
  test('answer clicks and keys as the originals do, in Qt 6', async () => {
    const { run, build } = stage('Dialogs1.qml')
    // Their windows get no size from the offscreen platform.
    const atHome = (scripts) =>
      withScreen((env) =>
        printsOf(run('5.15', 'app', scripts, { env: { ...env, QT_QUICK_BACKEND: 'software', QT_LOGGING_RULES: '' } })),
      )
    for (const [scripts, builds] of [
      ['defaults buttons dialogs colours fonts', { 6.11: '6.11' }],
      ['dialogs files', { 6.4: '6.4', '6.0': '6.4' }],
    ]) {
      const prints = await atHome(scripts)
      for (const [target, engine] of Object.entries(builds)) {
        expect(build(target, '5.15')).toEqual([])
        expect(await run(engine, 'out/app', scripts)).toEqual({ prints, log: [] })
      }
    }
    build('6.11', '5.15', '--no-stand-ins')
    expect((await run('6.11', 'out/app', 'defaults')).prints).toEqual([])
  })

  test('save under the default suffix', async () => {
    const { run, build } = stage('Dialogs1.qml')
    build('6.4', '5.15')
    expect((await run('6.4', 'out/app', 'saves')).prints.filter((line) => line.startsWith('accepted'))).toEqual([
      'accepted() visible=false fileUrl=~/new.txt',
      'accepted() visible=false fileUrl=~/new.md',
    ])
  })

  test("pick a file with the newest Qt's own dialog", async () => {
    const { run, build } = stage('Dialogs1.qml')
    build('6.11', '5.15')
    expect((await run('6.11', 'out/app', 'keys')).prints).toContain(
      'accepted() visible=false fileUrl=~/pictures/only.png',
    )
  })
})

const printing = (value) =>
  `Timer { interval: 1; running: true; onTriggered: { console.warn("@@ " + ${value}); Qt.quit() } }`
const withBoth = (first, second) =>
  `import QtQuick 2.15\nimport ${first}\nimport ${second}\nItem {\n  Dialog { id: dialog }\n  MessageDialog {}\n  ${printing('("clickedButton" in dialog)')}\n}`

testRunCases([
  {
    name: 'Dialog, with Dialogs 1 imported after the controls',
    writtenFor: '5.15',
    target: '6.4',
    files: { 'Main.qml': withBoth('QtQuick.Controls 2.15', 'QtQuick.Dialogs 1.3') },
    prints: 'true',
  },
  {
    name: 'Dialog, with Dialogs 1 imported before the controls',
    writtenFor: '5.15',
    target: '6.4',
    files: { 'Main.qml': withBoth('QtQuick.Dialogs 1.3', 'QtQuick.Controls 2.15') },
    prints: 'false',
  },
  {
    name: 'Dialog, with a version of Dialogs 1 that had none',
    writtenFor: '5.15',
    target: '6.11',
    files: { 'Main.qml': withBoth('QtQuick.Controls 2.15', 'QtQuick.Dialogs 1.1') },
    prints: 'false',
  },
  {
    name: "a dialog's enums as strings",
    writtenFor: '5.15',
    target: '6.4',
    files: {
      'Main.qml': `import QtQuick 2.15
import QtQuick.Dialogs 1.3 as D
Item {
    D.MessageDialog { id: ask; modality: "ApplicationModal"; icon: "Warning"; standardButtons: "Yes|No" }
    ${printing('[ask.modality, ask.icon, ask.standardButtons]')}
}`,
    },
    prints: '2,2,81920',
  },
  {
    name: 'dialogs in a layout, with aliases and states',
    writtenFor: '6.11',
    target: '5.15',
    files: {
      'Main.qml': `import QtQuick
import QtQuick.Controls
import QtQuick.Dialogs
import QtQuick.Layouts
ColumnLayout {
    id: root
    property alias text: message.text
    state: "asking"
    states: State { name: "asking"; PropertyChanges { target: message; text: "Sure?"; buttons: MessageDialog.Yes } }
    Rectangle { implicitHeight: 10 }
    MessageDialog { id: message; Timer { id: inner } }
    FileDialog {}
    Dialog { id: dialog }
    ${printing('[root.children.length, root.implicitHeight, root.text, message.buttons, message.data[0] === inner, dialog.modal]')}
}`,
    },
    prints: '1,10,Sure?,16384,true,false',
  },
])
