#include "engine/analyse/statistics/survey.h"

#include "engine/analyse/diagnosis/causes.h"
#include "engine/analyse/diagnosis/each_page.h"
#include "engine/page/words.h"

namespace pcl {
namespace {

Survey surveyPage(const Page& page) {
    Survey survey;
    survey.pages = page.ejectStep == none ? 0 : 1;
    survey.rows = totalsOf(page);
    survey.pageCaptions = {pageCaption(page)};
    survey.problems = page.problems;
    survey.sheets = survey.pages == 0 ? 0 : page.sheet.number;
    if (page.number == 1) {
        survey.settings = page.state->settings(page);
        survey.madeFor = page.state->madeFor(page);
    }
    survey.commands = std::ranges::count_if(page.steps, &Step::inStream);
    for (const PrintLanguage* language : languagesOn(page))
        language->count(page, survey);
    for (const auto& [number, total] : survey.rows.byMethod)
        survey.methods.insert(number);
    return survey;
}

void addProblems(std::vector<Problem>& all, std::vector<Problem>& more) {
    constexpr std::size_t mostListed = 2000;
    for (Problem& problem : more) {
        const bool onlyCounted = all.size() >= mostListed || problem.severity() == Severity::Note;
        const auto earlier = onlyCounted ? std::ranges::find(all, problem.id, &Problem::id) : all.end();
        if (earlier == all.end()) {
            all.push_back(std::move(problem));
            continue;
        }
        earlier->count += problem.count;
        std::ranges::move(problem.repair, std::back_inserter(earlier->repair));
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
    for (const auto& [key, count] : page.counts)
        survey.counts[key] += count;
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
    traceCauses(job, survey.problems);
    std::ranges::stable_sort(survey.problems, {}, &Problem::offset);
    return survey;
}

} // namespace pcl
