find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets GLOBAL)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
add_library(pclscope-ui STATIC ${sources} ${headers})
set_target_properties(pclscope-ui PROPERTIES AUTOMOC ON)
target_compile_definitions(pclscope-ui PUBLIC QT_NO_KEYWORDS)
target_link_libraries(pclscope-ui PUBLIC pclscope-engine Qt6::Widgets)
pclscope_group_by_folder(pclscope-ui ${sources})

# Qt's headers take longer to compile than our code does, and only the resampler has loops worth optimising.
target_precompile_headers(pclscope-ui PRIVATE <QtWidgets> <condition_variable> <deque> <filesystem> <ranges> <thread>)
if(PCLSCOPE_SANITIZE)
    target_compile_options(pclscope-ui PRIVATE -O0)
else()
    target_compile_options(pclscope-ui PRIVATE $<$<CONFIG:Release>:-O1>)
    set_source_files_properties(page/resample.cpp PROPERTIES
        COMPILE_OPTIONS $<$<CONFIG:Release>:-O3> SKIP_PRECOMPILE_HEADERS ON)
endif()

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB embedded CONFIGURE_DEPENDS ${resources}/manual/*.md ${resources}/manual/images/* ${resources}/icons/*.png)
qt_add_resources(pclscope-ui embedded PREFIX / BASE ${resources} FILES ${embedded})
