find_package(Qt6 REQUIRED COMPONENTS Test)
pkg_check_modules(PEERS REQUIRED IMPORTED_TARGET libpng zbar)
set(CMAKE_AUTOMOC ON)

file(GLOB support CONFIGURE_DEPENDS support/*.cpp)
add_library(test-support STATIC ${support})
target_link_libraries(test-support PUBLIC pclscope-engine Qt6::Test PkgConfig::PEERS)
target_compile_definitions(test-support PUBLIC QT_NO_KEYWORDS)
# Optimising the tests themselves would take far longer than it saves.
target_compile_options(test-support PUBLIC -O0)
pclscope_group_by_folder(test-support ${support})
target_precompile_headers(test-support PRIVATE <QTest> <fmt/core.h> <random> support/printing.h)

# One program holds a folder's suites. Each NAME_test.cpp is the CTest test NAME.
function(add_suites folder)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    if(NOT EXISTS ${CMAKE_CURRENT_SOURCE_DIR}/${folder}/main.cpp)
        list(APPEND sources ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp)
    endif()
    add_executable(${folder}-tests ${sources})
    target_link_libraries(${folder}-tests PRIVATE test-support ${ARGN})
    pclscope_group_by_folder(${folder}-tests ${sources})
    list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
    foreach(source ${sources})
        string(REGEX REPLACE ".*/(.*)_test\\.cpp" "\\1" suite ${source})
        add_test(NAME ${folder}.${suite} COMMAND ${folder}-tests ${suite})
        # ThreadSanitizer runs the suites that are labelled "threads".
        set(labels ${folder})
        if(suite MATCHES "^(job|cancelling|page_export|survey|compare|listener|threads|writing|comparing|moving|page_view|browsing)$")
            list(APPEND labels threads)
        endif()
        set_tests_properties(${folder}.${suite} PROPERTIES
            LABELS "${labels}" TIMEOUT 300 ENVIRONMENT QT_QPA_PLATFORM=offscreen)
        # The long ones start first, so that no core waits for them at the end.
        if(suite MATCHES "^(limits|mutation|threads)$")
            set_tests_properties(${folder}.${suite} PROPERTIES COST 100)
        endif()
    endforeach()
endfunction()

add_suites(engine)
target_precompile_headers(engine-tests REUSE_FROM test-support)
if(TARGET pclscope-ui)
    add_suites(ui pclscope-ui)
endif()

add_suites(cli)
target_compile_definitions(cli-tests PRIVATE PCLSCOPE_MANUAL="${PROJECT_SOURCE_DIR}/resources/manual")
add_dependencies(cli-tests pclscope-cli)

# The corpus and its checkers are no part of the project, so they run only where they lie beside the checkout.
set(checkers ${PROJECT_SOURCE_DIR}/../shared/tools)
if(EXISTS ${checkers}/check-corpus)
    add_test(NAME corpus COMMAND ${checkers}/check-corpus --cli $<TARGET_FILE:pclscope-cli>
        drivers public raster model text vector legacy faults wrappers artwork office plots xl xl-faults mistakes arrivals)
    set_tests_properties(corpus PROPERTIES PROCESSORS 2 TIMEOUT 1200)
endif()
if(EXISTS ${checkers}/check-guide)
    add_test(NAME guide COMMAND ${checkers}/check-guide $<TARGET_FILE:pclscope-cli>)
endif()
if(EXISTS ${checkers}/check-release AND TARGET pclscope)
    add_test(NAME release COMMAND ${checkers}/check-release $<TARGET_FILE:pclscope-cli>)
endif()

add_subdirectory(bench)
