#include "tests/engine/robustness/tool_targets.h"

#include "engine/analyse/comparison/compare_picture.h"
#include "engine/analyse/comparison/compare_rows.h"
#include "engine/analyse/editing/edit.h"
#include "engine/analyse/editing/job_parts.h"
#include "engine/analyse/editing/scrub.h"
#include "engine/input/pictures/picture.h"
#include "tests/engine/robustness/whole_path.h"

namespace pcl::test {

void readPictureFile(Bytes file) {
    constexpr std::size_t smallPicture = 4096;
    static const JobPtr job = bareJob(asBytes("\033&l78A\033*r1A\033*b2W\xF0\x0F\033*b1W\x81\033*rC\f"));
    try {
        const PictureReader next = readPictures(file);
        const std::optional<SourcePicture> first = next();
        promise(!first || !first->pixels.area().empty(), "a picture has pixels");
        if (first && first->pixels.bytes().size() < smallPicture && !next())
            for (const PictureFit& fit : compareWithPicture(*job, *withBytes({}, {file.begin(), file.end()})).fits)
                promiseSafeText(fit.words());
    } catch (const Failure& refusal) {
        promiseSafeText(refusal.what());
    }
}

void drawPclm(Bytes input) {
    const std::string_view header = asText(input).find("%PCLm") < 64 ? "" : "%PDF-1.7\n%PCLm 1.0\n";
    const std::string job = std::string(header).append(asText(input));
    followWholePath(asBytes(job), devices().front());
    bareJob(extractPages(*bareJob(asBytes(job)), {1}));
    handOn(asBytes(job));
}

void handOn(Bytes job) {
    constexpr int mostPages = 8;
    const JobPtr whole = bareJob(job);
    if (whole->pageCount() > mostPages)
        return;
    const Scrubbed scrubbed = scrubJob(*whole, job.size() % 2 == 0);
    promise(scrubbed.bytes.size() == job.size(), "scrubbing keeps each offset");
    for (const Scrubbed::Taken& taken : scrubbed.names)
        promiseSafeText(taken.label + taken.value);
    for (const std::string& caution : scrubbed.cautions)
        promiseSafeText(caution);

    const JobParts parts(*whole, 2);
    std::vector<std::size_t> kept;
    for (std::size_t part = 0; part < parts.count(); ++part)
        if ((part + job.size()) % 3 != 0)
            kept.push_back(part);
    const PagePtr page = whole->decodePage(1);
    const ChangedLines everywhere{75, std::vector(1000, true), std::vector(1000, true)};
    for (const RowDifference& row : differingRows(*page, *bareJob(parts.joined(kept))->decodePage(1), everywhere))
        promise(row.b || (row.a && row.a->offset < job.size()), "a row that differs has a transfer");
}

} // namespace pcl::test
