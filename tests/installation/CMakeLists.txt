# A user's project, which run.sh builds against the installed flavour PACKAGE.
cmake_minimum_required(VERSION 3.13)
project(user C Fortran)

find_package(${PACKAGE} 0.1 REQUIRED)

foreach(library ${PACKAGE} ${PACKAGE}_static)
  add_executable(c_${library} user.c)
  add_executable(module_${library} ${${PACKAGE}_FORTRAN_MODULE} user.f90)
  set_target_properties(module_${library} PROPERTIES Fortran_MODULE_DIRECTORY ${library}_modules)
  target_link_libraries(c_${library} ${PACKAGE}::${library})
  target_link_libraries(module_${library} ${PACKAGE}::${library})
endforeach()
