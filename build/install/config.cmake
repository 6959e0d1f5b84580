# @ABOUT@.
#
#   @NAME@::@NAME@          the shared library
#   @NAME@::@NAME@_static   the static library
#   @NAME@_FORTRAN_MODULE   the source of the Fortran module, to add to a target's sources

# Paths are taken from this file's own, so that the installation can be moved.
get_filename_component(_eispack_lib "${CMAKE_CURRENT_LIST_DIR}" REALPATH)
get_filename_component(_eispack_lib "${_eispack_lib}/../.." ABSOLUTE)
get_filename_component(_eispack_include "${_eispack_lib}/@LIB_TO_INCLUDE@" ABSOLUTE)

set(@NAME@_FORTRAN_MODULE "${_eispack_include}/eispack.F90")

if(NOT TARGET @NAME@::@NAME@)
  add_library(@NAME@::@NAME@ SHARED IMPORTED)
  set_target_properties(@NAME@::@NAME@ PROPERTIES
    IMPORTED_LOCATION "${_eispack_lib}/@SHARED@"
    IMPORTED_SONAME "@SONAME@")

  add_library(@NAME@::@NAME@_static STATIC IMPORTED)
  string(REPLACE " " ";" _eispack_system "@SYSTEM_LIBS@")
  set_target_properties(@NAME@::@NAME@_static PROPERTIES
    IMPORTED_LOCATION "${_eispack_lib}/@STATIC@"
    INTERFACE_LINK_LIBRARIES "${_eispack_system}")

  set_target_properties(@NAME@::@NAME@ @NAME@::@NAME@_static PROPERTIES
    INTERFACE_INCLUDE_DIRECTORIES "${_eispack_include}"
    INTERFACE_COMPILE_DEFINITIONS "@MACRO@")
endif()

unset(_eispack_lib)
unset(_eispack_include)
unset(_eispack_system)
