#include "tests/engine/robustness/targets.h"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <fstream>

namespace {

const pcl::test::Target* chosen = nullptr;

/// libFuzzer passes over arguments that start with two dashes.
std::string_view optionOf(std::span<char*> arguments, std::string_view name) {
    for (const std::string_view argument : arguments)
        if (argument.starts_with(name))
            return argument.substr(name.size());
    return {};
}

void writeSeeds(const std::filesystem::path& folder) {
    std::filesystem::create_directories(folder);
    for (int number = 0; const std::string& seed : chosen->seeds())
        std::ofstream(folder / fmt::format("seed-{}", ++number), std::ios::binary) << seed;
}

} // namespace

/// `--target=NAME` chooses the target; without it, their names are listed. `--seeds=FOLDER` first writes its seeds.
extern "C" int LLVMFuzzerInitialize(const int* count, char*** values) {
    const std::span arguments(*values, static_cast<std::size_t>(*count));
    const auto all = pcl::test::targets();
    const std::string_view name = optionOf(arguments, "--target=");
    const auto found = std::ranges::find(all, name, &pcl::test::Target::name);
    if (found == all.end()) {
        for (const pcl::test::Target& target : all)
            fmt::print("{}\n", target.name);
        std::exit(name.empty() ? 0 : 2);
    }
    chosen = &*found;
    if (const std::string_view folder = optionOf(arguments, "--seeds="); !folder.empty())
        writeSeeds(folder);
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen->run({data, size});
    return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room, unsigned seed) {
    if (chosen->extend == nullptr || seed % 2 == 0)
        return LLVMFuzzerMutate(data, size, room);
    std::mt19937 random(seed);
    std::string input(pcl::asText({data, size}));
    chosen->extend(input, random);
    return std::ranges::copy(pcl::slice(pcl::asBytes(input), 0, room), data).out - data;
}
