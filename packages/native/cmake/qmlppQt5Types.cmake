# Registers a module's C++ types on Qt 5.15, which has qmltyperegistrar but no CMake function for it.

function(_qmlpp_register_qt5_types)
  get_property(output_dir GLOBAL PROPERTY QMLPP_OUTPUT_DIR)
  # Qt 5 has the macros of these headers in qqml.h.
  foreach(header qqmlregistration.h QtQml/qqmlregistration.h qqmlintegration.h QtQmlIntegration/qqmlintegration.h)
    _qmlpp_write_changed("${output_dir}/include/${header}" "// Written by qmlpp.\n#include <QtQml/qqml.h>\n")
  endforeach()
  target_include_directories(${target} PUBLIC "$<BUILD_INTERFACE:${output_dir}/include>")
  # As Qt 6 does.
  get_target_property(home ${target} SOURCE_DIR)
  target_include_directories(${target} PRIVATE "${home}")

  # Sources that the target gets after this call count too.
  if(CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
    cmake_language(EVAL CODE "cmake_language(DEFER CALL _qmlpp_add_qt5_registrar ${target} ${arg_URI} ${major} ${minor})")
  else()
    _qmlpp_add_qt5_registrar(${target} ${arg_URI} ${major} ${minor})
  endif()
endfunction()

function(_qmlpp_add_qt5_registrar target uri major minor)
  get_target_property(moc Qt5::moc LOCATION)
  get_filename_component(tools "${moc}" DIRECTORY)
  get_property(output_dir GLOBAL PROPERTY QMLPP_OUTPUT_DIR)
  string(MAKE_C_IDENTIFIER "${target}" stem)
  set(place "${output_dir}/${stem}.types")
  set(registration "${place}/${stem}_qmltyperegistrations.cpp")
  target_sources(${target} PRIVATE "${registration}")
  set_source_files_properties("${registration}" PROPERTIES SKIP_AUTOGEN ON SKIP_UNITY_BUILD_INCLUSION ON)

  _qmlpp_find_headers(headers ${target})
  if(NOT headers)
    # Only the call at start-up needs it.
    string(REPLACE "." "_" function "qml_register_types_${uri}")
    _qmlpp_write_changed("${registration}" "// Written by qmlpp.\nvoid ${function}() {}\n")
    return()
  endif()
  find_program(QMLPP_QMLTYPEREGISTRAR qmltyperegistrar HINTS "${tools}" DOC "Qt 5.15's qmltyperegistrar"
    NO_DEFAULT_PATH NO_CMAKE_FIND_ROOT_PATH)
  if(NOT QMLPP_QMLTYPEREGISTRAR)
    message(FATAL_ERROR "qmlpp_add_qml_module: the C++ types of ${target} need Qt 5.15's qmltyperegistrar, which is not "
      "in ${tools}. Install it, or pass NO_GENERATE_QMLTYPES and register them yourself.")
  endif()

  # Without the include folders, moc would not expand QML_ELEMENT.
  set(includes "$<TARGET_PROPERTY:${target},INCLUDE_DIRECTORIES>")
  set(defines "$<TARGET_PROPERTY:${target},COMPILE_DEFINITIONS>")
  set(descriptions "")
  set(folders "")
  foreach(header IN LISTS headers)
    string(MD5 key "${header}")
    add_custom_command(
      OUTPUT "${place}/${key}.json"
      COMMAND Qt5::moc --no-notes --output-json "-I$<JOIN:${includes},;-I>" "$<$<BOOL:${defines}>:-D$<JOIN:${defines},;-D>>"
        -o "${place}/${key}" "${header}"
      DEPENDS "${header}"
      COMMENT "Reading the QML types of ${header}"
      COMMAND_EXPAND_LISTS VERBATIM)
    list(APPEND descriptions "${place}/${key}.json")
    get_filename_component(folder "${header}" DIRECTORY)
    list(APPEND folders "${folder}")
  endforeach()

  file(MAKE_DIRECTORY "${place}")
  add_custom_command(
    OUTPUT "${registration}"
    COMMAND Qt5::moc --collect-json -o "${place}/metatypes.json" ${descriptions}
    COMMAND "${QMLPP_QMLTYPEREGISTRAR}" --import-name=${uri} --major-version=${major} --minor-version=${minor}
      -o "${registration}" "${place}/metatypes.json"
    DEPENDS ${descriptions}
    COMMENT "Registering the QML types of ${target}"
    VERBATIM)
  # It includes each header by its name alone.
  list(REMOVE_DUPLICATES folders)
  set_property(SOURCE "${registration}" PROPERTY INCLUDE_DIRECTORIES ${folders})
  _qmlpp_share_rule(${stem}_qmltypes "${registration}")
endfunction()
