find_package(CLI11 REQUIRED)

file(GLOB subcommands CONFIGURE_DEPENDS cli/*.cpp)
add_executable(pclscope-cli cli_main.cpp ${subcommands})
target_link_libraries(pclscope-cli PRIVATE pclscope-engine CLI11::CLI11)
pclscope_group_by_folder(pclscope-cli ${subcommands})
install(TARGETS pclscope-cli)

if(TARGET pclscope-ui)
    add_executable(pclscope window_main.cpp)
    target_link_libraries(pclscope PRIVATE pclscope-ui)
    install(TARGETS pclscope)
endif()
