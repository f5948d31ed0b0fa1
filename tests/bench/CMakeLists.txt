find_package(benchmark REQUIRED)

add_executable(codec-bench codec_bench.cpp)
target_link_libraries(codec-bench PRIVATE pclscope-engine benchmark::benchmark)

if(TARGET pclscope-ui)
    add_executable(window-bench window_bench.cpp)
    target_link_libraries(window-bench PRIVATE pclscope-ui)
endif()
