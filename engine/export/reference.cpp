#include "engine/export/reference.h"

#include "engine/analyse/navigation/filter.h"
#include "engine/base/text.h"
#include "engine/job/languages.h"

#include <fmt/core.h>

namespace pcl {
namespace {

std::string heading(std::string_view title, std::string_view name) {
    return fmt::format("# {}\n\n`pclscope-cli list {}` prints this page.\n\n", title, name);
}

std::string partsOfLanguages(std::string_view page) {
    std::vector<std::string> parts;
    for (const PrintLanguage* language : printLanguages())
        if (std::string part = language->reference(page); !part.empty())
            parts.push_back(std::move(part));
    return joined(parts, "\n");
}

std::string commandList() {
    return heading("Commands", "commands") +
           "A command is *drawn* when it bears on the page, kept as *state* when it only shows in the State "
           "panel, and *decoded* when it is only listed. Where a printer's page may depend on a command that "
           "is only decoded, a note says so.\n\n" +
           partsOfLanguages("commands");
}

std::string problemList() {
    std::string text =
        heading("Problems", "problems") +
        "An *error* makes the print go wrong, a *warning* does so on some printers, and a *note* is a "
        "harmless habit or something that pclscope does not draw. Ids stay the same in every release.\n\n"
        "| Id | Severity | What is wrong | What a printer does | Likely fix |\n|---|---|---|---|---|\n";
    for (const ProblemKind& kind : problemKinds())
        text += fmt::format("| `{}` | {} | {} | {} | {} |\n", kind.id, severityName(kind.severity),
                            markdownCell(kind.title), markdownCell(kind.consequence), markdownCell(kind.fix));
    return text;
}

std::string deviceList() {
    return heading("Device profiles", "devices") +
           "A profile makes pclscope treat the job as that printer would. Choose one with `--device NAME`, or "
           "in the window's menu.\n\n" +
           partsOfLanguages("devices");
}

std::string filterList() {
    std::string text =
        heading("Filters", "filters") +
        "A filter picks commands in the tree, in `dump` and in `rows`, and can be a breakpoint's condition. "
        "Plain words match the commands whose description contains them. Otherwise it tests fields:\n\n"
        "    method == 9 && encoded > 200\n    page == 2 && problem\n"
        "    name contains font || !(offset < 0x400)\n\n"
        "Numbers take `==`, `!=`, `<`, `<=`, `>` and `>=`. Text takes `==`, `!=` and `contains`, in any "
        "case. A field alone holds when it is not zero or empty. Join tests with `&&`, `||` and `!`, or "
        "`and`, `or` and `not`. A transfer matches when one of its rows does.\n\n| Field | Meaning |\n|---|---|\n";
    for (const Filter::FieldHelp& field : Filter::fields())
        text += fmt::format("| `{}` | {} |\n", field.name, markdownCell(field.meaning));
    return text;
}

} // namespace

std::span<const ReferencePage> referencePages() {
    static constexpr std::array<ReferencePage, 4> pages{
        {{"commands", commandList}, {"problems", problemList}, {"devices", deviceList}, {"filters", filterList}}};
    return pages;
}

} // namespace pcl
