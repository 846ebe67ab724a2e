# qmlpp for CMake. The manual is docs/cmake-and-qmake.md in this package.
#
#   find_package(qmlpp REQUIRED PATHS node_modules/qmlpp)
#   qmlpp_add_qml_module(app URI Demo QML_FILES Main.qml DEFINES Android)

cmake_policy(VERSION 3.16...3.25)

find_program(QMLPP_NODE NAMES node nodejs DOC "Node.js, which runs qmlpp" NO_CMAKE_FIND_ROOT_PATH)
if(NOT QMLPP_NODE)
  set(qmlpp_FOUND FALSE)
  set(qmlpp_NOT_FOUND_MESSAGE "qmlpp needs Node.js. Install it, or set QMLPP_NODE to its path.")
  return()
endif()
get_filename_component(_qmlpp_scripts "${CMAKE_CURRENT_LIST_DIR}/../dist/cli" ABSOLUTE)
set_property(GLOBAL PROPERTY QMLPP_SCRIPTS "${_qmlpp_scripts}")
set_property(GLOBAL PROPERTY QMLPP_CMAKE_FILES "${CMAKE_CURRENT_LIST_DIR}")

# One folder holds the outputs of all targets, as Qt 5's scan and the deploy tools take a folder.
# Its name has no dot: Qt 6.8 takes a script whose path holds ".qml" for QML, and then compiles it in every build.
set(QMLPP_OUTPUT_DIR "${CMAKE_BINARY_DIR}/qmlpp-output")
set_property(GLOBAL PROPERTY QMLPP_OUTPUT_DIR "${QMLPP_OUTPUT_DIR}")

include("${CMAKE_CURRENT_LIST_DIR}/qmlppHooks.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppCall.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppChanges.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppProjectSetup.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppHeaders.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppAddQml.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppFolderModule.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppAddQmlModule.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppModuleArguments.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppListedFiles.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppQt6Module.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppQt5Module.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppQt5Types.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppEditor.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppResources.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppImportScan.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/qmlppLupdate.cmake")
