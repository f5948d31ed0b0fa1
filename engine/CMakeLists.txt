pkg_check_modules(LIBRARIES REQUIRED IMPORTED_TARGET
    fmt zlib libisal libdeflate libtiff-4 freetype2 fontconfig cairo libarchive libjpeg libpng)
find_library(ZINT_LIBRARY zint REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(pclscope-engine STATIC ${sources})
target_include_directories(pclscope-engine PUBLIC ${PROJECT_SOURCE_DIR})
target_compile_definitions(pclscope-engine PUBLIC PCLSCOPE_VERSION="${PROJECT_VERSION}")
target_link_libraries(pclscope-engine PUBLIC PkgConfig::LIBRARIES ${ZINT_LIBRARY} ${UTF8PROC_LIBRARY} Threads::Threads)

if(NOT PCLSCOPE_SANITIZE)
    # At -O2, GCC leaves loops over rows of pixels scalar unless asked.
    set_source_files_properties(render/shrink.cpp render/bit_blit.cpp export/deflated_rows.cpp
        PROPERTIES COMPILE_OPTIONS -ftree-vectorize)
endif()

# A unity build compiles a folder at a time. The sanitizers and clang-tidy take everything afresh, and spend most of
# that on the system's headers in each unit. So there the engine is three units, and any other target is one.
function(pclscope_group_by_folder target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    foreach(source ${ARGN})
        cmake_path(GET source PARENT_PATH folder)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
        if(NOT PCLSCOPE_SANITIZE)
            string(REPLACE "/" "_" unit ${folder})
        elseif(folder MATCHES "^engine/(base|platform|codec|font|input)")
            set(unit foundations)
        elseif(folder MATCHES "^engine/languages")
            set(unit languages)
        else()
            set(unit main)
        endif()
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
endfunction()
pclscope_group_by_folder(pclscope-engine ${sources})
target_precompile_headers(pclscope-engine PRIVATE <fmt/core.h> <algorithm> <cmath> <filesystem> <functional> <map>
    <memory> <mutex> <optional> <span> <string> <variant> <vector>)
