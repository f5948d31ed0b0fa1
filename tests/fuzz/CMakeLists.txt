set(helpers ${PROJECT_SOURCE_DIR}/tests/engine)
add_executable(pclscope-fuzz fuzzer.cpp
    ${helpers}/robustness/tool_targets.cpp ../support/pclm_jobs.cpp ../support/picture_files.cpp
    ${helpers}/robustness/seeds.cpp ${helpers}/robustness/targets.cpp ${helpers}/robustness/tools.cpp
    ${helpers}/robustness/random_commands.cpp ${helpers}/robustness/whole_path.cpp
    ${helpers}/robustness/vendor_targets.cpp
    ${helpers}/languages/pclxl/assembling.cpp ${helpers}/languages/pclxl/xl_targets.cpp
    ${helpers}/codec/reference_encoders.cpp ${helpers}/font/downloads.cpp ../support/wrappers.cpp)
set_target_properties(pclscope-fuzz PROPERTIES UNITY_BUILD OFF)
target_link_libraries(pclscope-fuzz PRIVATE pclscope-engine)
target_link_options(pclscope-fuzz PRIVATE -fsanitize=fuzzer)
