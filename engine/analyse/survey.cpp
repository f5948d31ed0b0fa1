#include "engine/analyse/survey.h"

#include "engine/analyse/describe.h"
#include "engine/analyse/each_page.h"
#include "engine/base/text.h"
#include "engine/codec/row_decoder.h"

namespace pcl {
namespace {

std::string_view kindOfBytes(Op op) {
    switch (op) {
    case Op::Text:
    case Op::DisplayedText:
    case Op::TransparentData: return "Text";
    case Op::FontHeader:
    case Op::CharacterData:
    case Op::DefineSymbolSet: return "Fonts";
    case Op::DownloadPattern: return "Patterns";
    case Op::Hpgl: return "HP-GL/2";
    case Op::Pjl: return "PJL";
    case Op::Padding: return "Padding";
    case Op::Foreign: return "Other languages";
    case Op::TransferPlane:
    case Op::TransferRow: return "Raster commands";
    default: return "Other commands";
    }
}

std::string deviceKind(const Page& page) {
    const auto usesMethod = [&](int number) { return std::ranges::count(page.rows, number, &RowRecord::method) > 0; };
    if (!isDrawable(page.source->language))
        return fmt::format("a printer that reads {}", languageName(page.source->language));
    if (page.source->language == Language::Hpgl)
        return "an HP-GL plotter";
    if (page.state.pcl3gui() || usesMethod(method::rgbDelta))
        return "a raster-only HP inkjet (PCL3GUI)";
    if (page.state.sawCrd)
        return "a DeskJet that takes Configure Raster Data";
    if (usesMethod(method::replacementDelta) || page.state.colour.palette->configuration.simpleColour != 1)
        return page.state.colour.palette->programmable() ? "a colour PCL 5 printer" : "a DeskJet or PaintJet (PCL 3)";
    return page.coloured ? "a colour PCL 5 printer" : "a LaserJet, or any monochrome PCL printer";
}

Survey surveyPage(const Page& page) {
    Survey survey{.pages = page.ejectStep == none ? 0 : 1,
                  .rows = totalsOf(page),
                  .pageCaptions = {pageCaption(page)},
                  .problems = page.problems};
    survey.sheets = survey.pages == 0 ? 0 : page.state.feed.sheet;
    if (page.number == 1) {
        survey.settings = settingsOf(page);
        survey.madeFor = deviceKind(page);
    }
    std::array<std::uint64_t, commandTable.size()> bytesByOp{};
    for (const Step& step : page.steps) {
        const Command& command = step.command;
        if (!step.inStream())
            continue;
        ++survey.commands;
        bytesByOp[static_cast<std::size_t>(command.op)] += isTransfer(command.op) ? command.head : command.length;
        if (isTransfer(command.op)) {
            ++survey.transfers;
            survey.transferBytes += command.length - command.head;
        } else if (command.op == Op::ConfigureRaster && command.length > command.head) {
            survey.crdFormats.insert(command.data(page.job())[0]);
        }
    }
    for (std::size_t op = 0; op < bytesByOp.size(); ++op)
        if (bytesByOp[op] > 0)
            survey.bytesByKind[kindOfBytes(static_cast<Op>(op))] += bytesByOp[op];
    if (survey.transferBytes > 0)
        survey.bytesByKind["Raster data"] = survey.transferBytes;
    for (const auto& [number, total] : survey.rows.byMethod)
        survey.methods.insert(number);
    return survey;
}

void addProblems(std::vector<Problem>& all, std::vector<Problem>& more) {
    constexpr std::size_t mostListed = 2000;
    for (Problem& problem : more) {
        const bool onlyCounted = all.size() >= mostListed || problem.severity() == Severity::Note;
        const auto earlier = onlyCounted ? std::ranges::find(all, problem.id, &Problem::id) : all.end();
        if (earlier != all.end())
            earlier->count += problem.count;
        else
            all.push_back(std::move(problem));
    }
}

void addPage(Survey& survey, Survey page) {
    if (survey.pageCaptions.empty()) {
        survey = std::move(page);
        return;
    }
    survey.pages += page.pages;
    survey.sheets = page.sheets;
    survey.commands += page.commands;
    survey.transfers += page.transfers;
    survey.transferBytes += page.transferBytes;
    survey.crdFormats.merge(page.crdFormats);
    survey.methods.merge(page.methods);
    for (const auto& [kind, bytes] : page.bytesByKind)
        survey.bytesByKind[kind] += bytes;
    survey.rows += page.rows;
    survey.pageCaptions.push_back(std::move(page.pageCaptions.front()));
    addProblems(survey.problems, page.problems);
}

} // namespace

Survey surveyJob(const Job& job, const Progress& progress, int threads) {
    Survey survey;
    const auto inBytes = [&](std::uint64_t pages, std::uint64_t /*known*/) {
        return !progress || progress(job.entry(static_cast<int>(pages)).end, job.bytes().size());
    };
    forEachPage(job, surveyPage, [&](Survey page) { addPage(survey, std::move(page)); }, inBytes, threads);
    dropEchoes(survey.problems);
    std::ranges::stable_sort(survey.problems, {}, &Problem::offset);
    return survey;
}

} // namespace pcl
