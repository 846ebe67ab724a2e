# Runs qmlpp again in the build whenever an input changes. An edit may change what CMake was told: a file becomes a
# singleton, needs its first edit, or brings an output more. Only then does CMake run again.

# The files that the run writes for the build follow.
function(_qmlpp_follow_changes)
  get_property(scripts GLOBAL PROPERTY QMLPP_SCRIPTS)
  get_property(cmake_files GLOBAL PROPERTY QMLPP_CMAKE_FILES)
  set(step "${QMLPP_NODE}" "${scripts}/build-step.cjs")
  set(programs "${scripts}/build-step.cjs" "${scripts}/qmlpp.cjs")

  add_custom_command(
    OUTPUT "${folder}.stamp"
    COMMAND "${CMAKE_COMMAND}" "-Dfolder=${folder}" -P "${cmake_files}/qmlppReport.cmake"
    COMMAND "${CMAKE_COMMAND}" -E touch "${folder}.stamp"
    DEPENDS "${folder}.log"
    COMMENT "Checking the QML of ${target}"
    VERBATIM)
  add_custom_target(${name} DEPENDS "${folder}.stamp" SOURCES ${source_lines})
  add_dependencies(${target} ${name})
  set_property(TARGET ${target} APPEND PROPERTY QMLPP_CALLS "${folder}")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${folder}.list")

  if(CMAKE_GENERATOR MATCHES "Ninja" AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.20)
    # Ninja builds what CMake depends on first.
    set(written ${ARGN} "${folder}.list")
    # CMake refuses these names here. They are written early enough all the same.
    list(FILTER written EXCLUDE REGEX "[#<>]")
    add_custom_command(
      OUTPUT "${folder}.log"
      COMMAND ${step} record "@${folder}.call"
      DEPENDS "${folder}.call" ${programs}
      DEPFILE "${folder}.d"
      COMMENT "Preprocessing QML for ${target}"
      VERBATIM)
    # Where a rule leaves one of its files as it was, Ninja counts an edit made while it ran as built. So the files
    # that may stay have a rule of their own.
    add_custom_command(
      OUTPUT "${folder}.written"
      BYPRODUCTS ${written}
      COMMAND "${CMAKE_COMMAND}" -E touch "${folder}.written"
      DEPENDS "${folder}.log"
      COMMENT "Taking the outputs for ${target}"
      VERBATIM)
    set_property(TARGET ${name} APPEND PROPERTY SOURCES "${folder}.written")
    return()
  endif()

  set(reconfigures FALSE)
  if(CMAKE_GENERATOR MATCHES "Makefiles" AND CMAKE_VERSION VERSION_GREATER_EQUAL 3.19)
    set(reconfigures TRUE)
  else()
    file(STRINGS "${folder}.inputs" inputs ENCODING UTF-8)
    foreach(input IN LISTS inputs)
      if(NOT IS_DIRECTORY "${input}")
        list(APPEND programs "${input}")
      endif()
    endforeach()
  endif()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${programs})
  if(NOT TARGET qmlpp_refresh)
    _qmlpp_add_refresh_target()
  endif()
  set_property(TARGET qmlpp_refresh APPEND PROPERTY QMLPP_CALLS "${folder}")
  add_dependencies(${name} qmlpp_refresh)
endfunction()

# A file that comes or goes may bring or take a target, which only a run of CMake before the build can tell make of.
function(_qmlpp_follow_folders)
  if(NOT TARGET qmlpp_refresh)
    return()
  endif()
  file(STRINGS "${folder}.inputs" inputs ENCODING UTF-8)
  foreach(input IN LISTS inputs)
    if(IS_DIRECTORY "${input}")
      string(REGEX REPLACE "([[*?])" "[\\1]" pattern "${input}")
      file(GLOB ignored CONFIGURE_DEPENDS "${pattern}/*")
    endif()
  endforeach()
endfunction()

function(_qmlpp_add_refresh_target)
  get_property(output_dir GLOBAL PROPERTY QMLPP_OUTPUT_DIR)
  get_property(cmake_files GLOBAL PROPERTY QMLPP_CMAKE_FILES)
  file(GENERATE OUTPUT "${output_dir}/refresh.cmake" CONTENT "\
set(step [==[${step}]==])
set(folders [==[$<TARGET_PROPERTY:qmlpp_refresh,QMLPP_CALLS>]==])
set(build_folder [==[${CMAKE_BINARY_DIR}]==])
set(reconfigures ${reconfigures})
include([==[${cmake_files}/qmlppRefresh.cmake]==])
")
  add_custom_target(qmlpp_refresh COMMAND "${CMAKE_COMMAND}" -P "${output_dir}/refresh.cmake" VERBATIM)
  if(reconfigures)
    _qmlpp_call_last(_qmlpp_refresh_first)
  endif()
endfunction()

# make reads a target's rules when it comes to that target. So all wait for the one that may run CMake again.
function(_qmlpp_refresh_first)
  set(directories "${CMAKE_BINARY_DIR}")
  while(directories)
    list(POP_FRONT directories directory)
    get_property(below DIRECTORY "${directory}" PROPERTY SUBDIRECTORIES)
    list(APPEND directories ${below})
    get_property(targets DIRECTORY "${directory}" PROPERTY BUILDSYSTEM_TARGETS)
    list(REMOVE_ITEM targets qmlpp_refresh)
    foreach(each IN LISTS targets)
      add_dependencies(${each} qmlpp_refresh)
    endforeach()
  endwhile()
endfunction()
