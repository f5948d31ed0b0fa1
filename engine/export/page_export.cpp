#include "engine/export/page_export.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/base/parallel.h"
#include "engine/base/text.h"
#include "engine/export/image_files.h"
#include "engine/export/job_file.h"
#include "engine/export/pdf/pdf_page.h"
#include "engine/export/pdf/vector_pdf.h"
#include "engine/export/tiff_file.h"

#include <charconv>
#include <climits>

namespace pcl {
namespace {

namespace fs = std::filesystem;

enum class FileFormat : std::uint8_t { Png, Ppm, Pbm, Pnm, Tiff, Pdf };

FileFormat fileFormatOf(const std::string& pattern) {
    using enum FileFormat;
    static const std::map<std::string, FileFormat> formats{
        {".PNG", Png}, {".PPM", Ppm}, {".PBM", Pbm}, {".PNM", Pnm}, {".TIF", Tiff}, {".TIFF", Tiff}, {".PDF", Pdf}};
    if (pattern == "-")
        return Png;
    const auto format = formats.find(upperCase(fs::path(pattern).extension().string()));
    if (format == formats.end())
        throw Failure(displayable(pattern) + " must end in .png, .ppm, .pbm, .pnm, .tif or .pdf");
    return format->second;
}

/// The pattern with the number in place of each `%d` or `%03d`, or nothing when it has none.
std::optional<std::string> numbered(std::string_view pattern, int number) {
    std::string name;
    bool found = false;
    for (std::size_t at = 0; at < pattern.size(); ++at) {
        const std::size_t end = std::min(pattern.find_first_not_of("0123456789", at + 1), pattern.size() - 1);
        if (pattern[at] != '%' || pattern[end] != 'd' || end > at + 3) {
            name += pattern[at];
            continue;
        }
        int digits = 0;
        std::from_chars(&pattern[at + 1], &pattern[end], digits);
        name += fmt::format("{:0{}}", number, std::max(digits, 1));
        found = true;
        at = end;
    }
    return found ? std::optional(name) : std::nullopt;
}

/// The resolution below which a page loses detail. Text, patterns and lines have that of a printer's dots.
int detailOf(const Page& page) {
    const bool hasFineMarks = std::ranges::any_of(page.marks, [](const Mark& mark) {
        return mark.paint.pattern || std::holds_alternative<TextShape>(mark.shape) ||
               std::holds_alternative<PathShape>(mark.shape);
    });
    return page.resolution == 0 && hasFineMarks ? defaultResolution(page) : page.resolution;
}

class Exporter {
public:
    Exporter(const Job& job, const ExportRequest& request, const Progress& progress)
        : job_(job), request_(request), progress_(progress), format_(fileFormatOf(request.pattern)),
          oneFile_(format_ >= FileFormat::Tiff && !numbered(request.pattern, 1)) {
        if (request.vector && format_ != FileFormat::Pdf)
            throw Failure(displayable(request.pattern) + " must end in .pdf, since only a PDF can hold vector output");
        if (!pageAt(0))
            throw Failure("none of the chosen pages comes before the place to stop");
        for (std::size_t index = 0; index < (oneFile_ ? 1 : known()); ++index)
            requireOtherThanJob(pathOf(*pageAt(index)), *job.source());
    }

    std::vector<fs::path> run() {
        const CancelScope scope([this] { return progress_ && !progress_(done_, known()); });
        CancelScope::check();
        if (!oneFile_) {
            forEachPage([this](const PagePtr& page) { return writeAlone(*page); }, [](bool /*written*/) {});
        } else if (request_.vector) {
            VectorPdf file(request_.pattern);
            forEachPage([](const PagePtr& page) { return page; },
                        [&](const PagePtr& page) { file.add(*page, optionsFor(*page)); });
            file.commit();
        } else if (format_ == FileFormat::Pdf) {
            PdfFile file(request_.pattern);
            forEachPage([this](const PagePtr& page) { return makePdfPage(pictureOf(*page)); },
                        [&](const PdfPage& page) { page.addTo(file); });
            file.commit();
        } else {
            TiffFile file(request_.pattern);
            forEachPage([](const PagePtr& page) { return page; },
                        [&](const PagePtr& page) { file.add(pictureOf(*page)); });
            file.commit();
        }
        if (!refusal_.empty())
            throw Failure(refusal_);
        std::vector<fs::path> files;
        files.reserve(oneFile_ ? 1 : known());
        for (std::size_t index = 0; index < (oneFile_ ? 1 : known()); ++index)
            files.push_back(pathOf(*pageAt(index)));
        return files;
    }

private:
    /// The number of the nth page to be written, once the job's index has got there.
    std::optional<int> pageAt(std::size_t index) const {
        const bool all = request_.pages.empty();
        if (all ? !job_.waitForPage(static_cast<int>(index) + 1) : index >= request_.pages.size())
            return std::nullopt;
        const int number = all ? static_cast<int>(index) + 1 : request_.pages[index];
        return request_.until && number > request_.until->first ? std::nullopt : std::optional(number);
    }

    /// How many pages are to be written, of those that have been found.
    std::size_t known() const {
        const int last = request_.until ? request_.until->first : INT_MAX;
        return request_.pages.empty() ? std::min(job_.pageCount(), last)
                                      : std::ranges::upper_bound(request_.pages, last) - request_.pages.begin();
    }

    fs::path pathOf(int page) const {
        if (request_.pattern == "-" && pageAt(1))
            throw Failure("standard output takes one page, as PNG; choose it with --pages");
        fs::path path = numbered(request_.pattern, page).value_or(request_.pattern);
        if (!oneFile_ && pageAt(1) && !numbered(request_.pattern, page))
            path.replace_filename(fmt::format("{}-{}{}", path.stem().string(), page, path.extension().string()));
        return path;
    }

    RenderOptions optionsFor(const Page& page) const {
        const bool stopsHere = request_.until && request_.until->first == page.number;
        int dpi = request_.dpi.value_or(defaultResolution(page));
        // Shapes have no resolution, so no page is too large for them. Only the areas that are pictures get coarser.
        while (request_.vector && dpi > 1 && pixelLimitRefusal(page, dpi))
            dpi /= 2;
        return {.dpi = static_cast<double>(dpi),
                .upright = request_.upright,
                .until = stopsHere ? request_.until->second : Moment{},
                .hidden = request_.hidden,
                .smooth = format_ != FileFormat::Pbm && dpi < defaultResolution(page) && dpi < detailOf(page)};
    }

    /// Pages are drawn side by side. Where there are few, or one is heavy, cores would wait, so they share the page.
    PageImage pictureOf(const Page& page) const {
        constexpr std::size_t fewPages = 3;
        constexpr std::size_t manyMarks = 5000;
        constexpr std::size_t manyPoints = 200'000;
        return {.page = page,
                .options = optionsFor(page),
                .shared = !pageAt(fewPages) || page.marks.size() > manyMarks || page.plotPoints > manyPoints};
    }

    /// A page that is past the limit of pixels is left out and reported at the end, so that the others are written.
    template <typename Prepare, typename Finish>
    void forEachPage(Prepare prepare, Finish finish) {
        struct Outcome {
            std::optional<decltype(prepare(PagePtr()))> prepared;
            std::string refusal;
            std::vector<Problem> problems;
        };
        const auto produce = [&](std::size_t index) -> std::optional<Outcome> {
            const std::optional<int> number = pageAt(index);
            if (!number)
                return std::nullopt;
            const PagePtr page = request_.report ? inspectPage(job_, *number) : job_.decodePage(*number);
            if (const auto refusal = pixelLimitRefusal(*page, optionsFor(*page).dpi))
                return Outcome{std::nullopt, *refusal};
            return Outcome{prepare(page), "", page->problems};
        };

        std::size_t refused = 0;
        produceInParallel(0, produce, [&](const Outcome& outcome) {
            if (outcome.prepared)
                finish(*outcome.prepared);
            else if (refused++ == 0)
                refusal_ = outcome.refusal;
            if (request_.report)
                std::ranges::for_each(outcome.problems, request_.report);
            reportProgress(progress_, ++done_, known());
        });
        CancelScope::check();
        if (request_.pages.empty() && !request_.until && !job_.indexed())
            throw Failure("the job was not read to its end");
        if (refused == done_)
            throw Failure(refusal_);
    }

    bool writeAlone(const Page& page) const {
        const fs::path path = pathOf(page.number);
        requireOtherThanJob(path, *job_.source());
        PageImage picture = pictureOf(page);
        if (request_.vector) {
            VectorPdf file(path);
            file.add(page, picture.options);
            file.commit();
        } else if (format_ == FileFormat::Pdf) {
            PdfFile file(path);
            makePdfPage(picture).addTo(file);
            file.commit();
        } else if (format_ == FileFormat::Tiff) {
            TiffFile file(path);
            file.add(picture);
            file.commit();
        } else {
            OutputFile file(path);
            picture.depth = format_ == FileFormat::Pbm ? Depth::Mono : picture.depth;
            format_ == FileFormat::Png ? writePng(picture, file) : writePnm(picture, format_ == FileFormat::Ppm, file);
            file.commit(pageAt(1) ? OutputFile::Sync::IfReplacing : OutputFile::Sync::Always);
        }
        return true;
    }

    const Job& job_;
    const ExportRequest& request_;
    const Progress& progress_;
    FileFormat format_;
    bool oneFile_;
    std::string refusal_;
    std::uint64_t done_ = 0;
};

} // namespace

std::vector<fs::path> exportPages(const Job& job, const ExportRequest& request, const Progress& progress) {
    return Exporter(job, request, progress).run();
}

} // namespace pcl
