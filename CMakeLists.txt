cmake_minimum_required(VERSION 3.21)

file(READ ${CMAKE_CURRENT_LIST_DIR}/package.json package)
string(JSON version GET "${package}" version)
project(smti VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Stable matching with ties and incomplete lists")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json)

option(SMTI_TESTS "Build the tests and the benchmark; needs Catch2" OFF)
option(SMTI_FUZZ "Build the libFuzzer target; needs Clang" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)

include(cmake/unity.cmake)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/smti/*.cpp)
add_library(smti ${sources})
compile_by_folder(smti)
add_library(smti::smti ALIAS smti)
target_compile_features(smti PUBLIC cxx_std_20)
target_include_directories(smti PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src> $<INSTALL_INTERFACE:include>)

if(MSVC)
  target_compile_options(smti PUBLIC /utf-8)
else()
  # Fused multiply-adds round differently, and a seed must give one run on every platform.
  target_compile_options(smti PRIVATE -Wall -Wextra -Wshadow -ffp-contract=off)
endif()

if(EMSCRIPTEN)
  add_subdirectory(src/wasm)
else()
  include(cmake/install.cmake)
endif()

if(SMTI_TESTS OR SMTI_FUZZ)
  enable_testing()
  add_subdirectory(tests)
endif()
