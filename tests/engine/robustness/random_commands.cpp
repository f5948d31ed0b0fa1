#include "tests/engine/robustness/random_commands.h"

#include "engine/languages/pcl5/hpgl/syntax/hpgl_table.h"

#include <fmt/core.h>

namespace pcl::test {
namespace {

using namespace pcl5;

std::string randomNumber(std::mt19937& random) {
    constexpr std::array notable{"-1",    "-3",    "-4",         "10",      "11",  "21",   "22",
                                 "90",    "99",    "255",        "300",     "600", "5000", "-5000",
                                 "32767", "65536", "1073741823", ".000001", "+20", "2.5"};
    return random() % 2 == 0 ? std::to_string(random() % 10 / (1 + random() % 3)) : notable[random() % notable.size()];
}

std::string randomCommand(const CommandInfo& info, std::mt19937& random) {
    std::string sequence(info.sequence);
    if (info.sequence.empty() || info.has(policy::control))
        return {'W', static_cast<char>(7 + random() % 9)};
    if (info.has(policy::label))
        return "\033" + sequence.insert(sequence.find('>'), randomNumber(random));
    std::string data(info.has(policy::data) ? random() % 20 : 0, '\0');
    for (char& byte : data)
        byte = static_cast<char>(random() >> (8 * (random() % 4)) & (random() % 2 == 0 ? 3 : 0xFF));
    if (const std::size_t value = sequence.find('#'); value != std::string::npos)
        sequence.replace(value, 1, info.has(policy::data) ? std::to_string(data.size()) : randomNumber(random));
    return "\033" + sequence + data;
}

std::string randomInstruction(const HpglInfo& info, std::mt19937& random) {
    std::string numbers;
    for (std::size_t count = random() % (info.parameters.size() + info.repeated * 3 + 1); count > 0; --count)
        numbers += randomNumber(random) + (count > 1 ? "," : "");
    return fmt::format("{}{}{}", info.mnemonic, numbers, info.has(hpgl_policy::text) ? "Ag\n\3" : ";");
}

/// Rows that stand near each other in a table bear on each other, so the commands are neighbours.
template <typename Table, typename Write>
std::string someOf(const Table& table, Write write, std::mt19937& random) {
    std::string commands;
    const std::size_t first = random();
    for (std::size_t count = 1 + random() % 5; count > 0; --count)
        commands += write(table[(first + random() % 14) % table.size()], random);
    return commands;
}

} // namespace

void insertCommands(std::string& job, std::mt19937& random) {
    const std::size_t at = std::min(job.find('\033', random() % (job.size() + 1)), job.size());
    job.insert(at, random() % 8 == 0 ? "\033%0B" + someOf(hpglTable(), randomInstruction, random) + "\033%1A"
                                     : someOf(commandTable, randomCommand, random));
}

void insertInstructions(std::string& plot, std::mt19937& random) {
    plot.insert(plot.rfind(';', random() % (plot.size() + 1)) + 1, someOf(hpglTable(), randomInstruction, random));
}

} // namespace pcl::test
