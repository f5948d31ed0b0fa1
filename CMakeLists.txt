cmake_minimum_required(VERSION 3.25)
project(pclscope VERSION 1.0.0 DESCRIPTION "Inspector for PCL print jobs" LANGUAGES CXX)

option(PCLSCOPE_WINDOW "Build the Qt window" ON)
option(PCLSCOPE_TESTS "Build the tests and the benchmark" OFF)
option(PCLSCOPE_FUZZ "Build the libFuzzer targets (needs clang)" OFF)
option(PCLSCOPE_WERROR "Treat warnings as errors" OFF)
set(PCLSCOPE_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

add_compile_options(
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wno-missing-field-initializers
    -Wnon-virtual-dtor -Woverloaded-virtual -Wimplicit-fallthrough -Wformat=2
    # GCC 12 raises these falsely inside std::string and std::vector.
    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-array-bounds;-Wno-stringop-overflow;-Wno-stringop-overread>"
    # Clang raises this inside GCC 12's std::stable_sort.
    "$<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>"
    "$<$<BOOL:${PCLSCOPE_WERROR}>:-Werror>")
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_SYSTEM_PROCESSOR STREQUAL x86_64)
    # GCC would clear and copy structures with "rep" instructions, which AMD's processors are slow to start.
    add_compile_options(-mstringop-strategy=libcall)
endif()
if(PCLSCOPE_SANITIZE)
    add_compile_options(-fsanitize=${PCLSCOPE_SANITIZE} -fno-sanitize-recover=all -g1 -O1 -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${PCLSCOPE_SANITIZE})
    add_compile_definitions(PCLSCOPE_SANITIZED)
endif()
if(PCLSCOPE_FUZZ)
    add_compile_options(-fsanitize=fuzzer-no-link)
endif()

find_package(PkgConfig REQUIRED)
find_package(Threads REQUIRED)

add_subdirectory(engine)
if(PCLSCOPE_WINDOW)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
add_subdirectory(resources)
if(PCLSCOPE_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
if(PCLSCOPE_FUZZ)
    add_subdirectory(tests/fuzz)
endif()
