# Shows what the last run of qmlpp found, and fails where it did. Its caller sets folder.

file(READ "${folder}.log" messages)
string(STRIP "${messages}" messages)
if(NOT messages STREQUAL "")
  message(NOTICE "${messages}")
endif()
if(EXISTS "${folder}.failed")
  message(FATAL_ERROR "qmlpp failed; its message is above.")
endif()
