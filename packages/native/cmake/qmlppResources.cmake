# Compiles resource files into a target, and keeps them in the programs that link it.

# Appends a resource file's element that has each of paths under its name.
function(_qmlpp_add_qrc_entries variable prefix names paths)
  foreach(text prefix names paths)
    # An entity would bring a semicolon into the list, so its end is put in last.
    string(REPLACE "&" "&amp\t" ${text} "${${text}}")
    string(REPLACE "<" "&lt\t" ${text} "${${text}}")
    string(REPLACE "\"" "&quot\t" ${text} "${${text}}")
  endforeach()
  set(element "  <qresource prefix=\"${prefix}\">\n")
  foreach(path IN LISTS paths)
    list(POP_FRONT names resource)
    string(APPEND element "    <file alias=\"${resource}\">${path}</file>\n")
  endforeach()
  string(REGEX REPLACE "(&[a-z]+)\t" "\\1;" element "${element}")
  set(${variable} "${${variable}}${element}  </qresource>\n" PARENT_SCOPE)
endfunction()

# Compiles such elements into the target. The files that they list follow.
function(_qmlpp_pack entries)
  _qmlpp_write_changed("${folder}.pack/${name}.qrc" "<RCC>\n${entries}</RCC>\n")
  _qmlpp_compile_resource(${name} "${folder}.pack/${name}.qrc" ${ARGN})
endfunction()

# The files that it lists follow.
function(_qmlpp_compile_resource resource)
  _qmlpp_compile_resource_as(${resource} ${resource} ${ARGN})
endfunction()

# The same, where Q_INIT_RESOURCE is to take a name that another target may use too.
function(_qmlpp_compile_resource_as init_name resource qrc)
  set(compiled "${CMAKE_CURRENT_BINARY_DIR}/qrc_${resource}.cpp")
  add_custom_command(
    OUTPUT "${compiled}"
    COMMAND ${qt}::rcc ${_qmlpp_rcc_options} --name ${init_name} --output "${compiled}" "${qrc}"
    DEPENDS "${qrc}" ${ARGN}
    COMMENT "Compiling the QML resources of ${target}"
    VERBATIM)
  # Two of rcc's files define the same static names.
  set_source_files_properties("${compiled}" PROPERTIES SKIP_AUTOGEN ON SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(${target} PRIVATE "${compiled}")
  if(TARGET ${name})
    _qmlpp_share_rule(${resource}_rcc "${compiled}" ${name})
  else()
    _qmlpp_share_rule(${resource}_rcc "${compiled}")
  endif()
endfunction()

# CMake gives a rule only to the targets of the folder that has it. The targets that the rule waits for follow.
function(_qmlpp_share_rule helper source)
  get_target_property(home ${target} SOURCE_DIR)
  if(NOT home STREQUAL CMAKE_CURRENT_SOURCE_DIR AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.18)
    get_property(includes SOURCE "${source}" PROPERTY INCLUDE_DIRECTORIES)
    set_source_files_properties("${source}" TARGET_DIRECTORY ${target}
      PROPERTIES GENERATED ON SKIP_AUTOGEN ON SKIP_UNITY_BUILD_INCLUSION ON INCLUDE_DIRECTORIES "${includes}")
    add_custom_target(${helper} DEPENDS "${source}")
    if(ARGN)
      add_dependencies(${helper} ${ARGN})
    endif()
    add_dependencies(${target} ${helper})
  endif()
endfunction()

function(_qmlpp_kind_of_library result type)
  set(${result} "" PARENT_SCOPE)
  if(type MATCHES "^(STATIC|SHARED)_LIBRARY$")
    string(TOLOWER ${CMAKE_MATCH_1} library)
    set(${result} ${library} PARENT_SCOPE)
  endif()
endfunction()

# A linker would drop a library's resources, as nothing refers to them. The sources that qmlpp wrote do.
function(_qmlpp_keep_when_linked)
  target_sources(${target} PRIVATE "${folder}.link/keep_${name}.cpp")
  # As properties, since target_link_libraries refuses to mix its two signatures on one target.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES ${qt}::Core)

  if(library STREQUAL "static")
    _qmlpp_flag_to_require(flag qmlpp_keep_${name})
    # Unlike a link option or a source, this also passes through a static library that links the target privately.
    set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES "$<LINK_ONLY:${qt}::Core>" "${flag}")
  else()
    # That flag does not make GNU ld keep a shared library under --as-needed.
    target_sources(${target} INTERFACE "$<BUILD_INTERFACE:${folder}.link/need_${name}.cpp>")
  endif()
endfunction()

function(_qmlpp_flag_to_require result symbol)
  if(APPLE OR (WIN32 AND CMAKE_SIZEOF_VOID_P EQUAL 4))
    set(symbol _${symbol})
  endif()
  if(MSVC)
    set(${result} "-INCLUDE:${symbol}" PARENT_SCOPE)
  elseif(CMAKE_CXX_SIMULATE_ID STREQUAL "MSVC")
    set(${result} "-Wl,-INCLUDE:${symbol}" PARENT_SCOPE)
  else()
    set(${result} "-Wl,-u,${symbol}" PARENT_SCOPE)
  endif()
endfunction()
