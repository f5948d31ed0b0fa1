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
#include <numeric>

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
          pages_(request.pages) {
        if (request.vector && format_ != FileFormat::Pdf)
            throw Failure(displayable(request.pattern) + " must end in .pdf, since only a PDF can hold vector output");
        if (pages_.empty()) {
            pages_.resize(job.pageCount());
            std::iota(pages_.begin(), pages_.end(), 1);
        }
        if (request.until)
            std::erase_if(pages_, [&](int page) { return page > request.until->first; });
        if (pages_.empty())
            throw Failure("none of the chosen pages comes before the place to stop");
        const bool oneFile = format_ >= FileFormat::Tiff && !numbered(request.pattern, 1);
        for (const int page : std::span(pages_).first(oneFile ? 1 : pages_.size())) {
            files_.push_back(oneFile ? fs::path(request.pattern) : pathOf(page));
            requireOtherThanJob(files_.back(), *job.source());
        }
    }

    std::vector<fs::path> run() {
        const CancelScope scope(progress_, done_, pages_.size());
        CancelScope::check();
        if (files_.size() == pages_.size()) {
            forEachPage([this](const PagePtr& page, std::size_t index) { return writeAlone(*page, files_[index]); },
                        [](bool /*written*/) {});
        } else if (request_.vector) {
            VectorPdf file(files_.front());
            forEachPage([](const PagePtr& page, std::size_t) { return page; },
                        [&](const PagePtr& page) { file.add(*page, optionsFor(*page)); });
            file.commit();
        } else if (format_ == FileFormat::Pdf) {
            PdfFile file(files_.front());
            forEachPage([this](const PagePtr& page, std::size_t) { return makePdfPage(pictureOf(*page)); },
                        [&](const PdfPage& page) { page.addTo(file); });
            file.commit();
        } else {
            TiffFile file(files_.front());
            forEachPage([](const PagePtr& page, std::size_t) { return page; },
                        [&](const PagePtr& page) { file.add(pictureOf(*page)); });
            file.commit();
        }
        if (!refusal_.empty())
            throw Failure(refusal_);
        return files_;
    }

private:
    fs::path pathOf(int page) const {
        if (request_.pattern == "-" && pages_.size() > 1)
            throw Failure("standard output takes one page, as PNG; choose it with --pages");
        fs::path path = numbered(request_.pattern, page).value_or(request_.pattern);
        if (pages_.size() > 1 && !numbered(request_.pattern, page))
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
        constexpr std::size_t fewPages = 4;
        constexpr std::size_t manyMarks = 5000;
        constexpr std::size_t manyPoints = 200'000;
        return {.page = page,
                .options = optionsFor(page),
                .shared = pages_.size() < fewPages || page.marks.size() > manyMarks || page.plotPoints > manyPoints};
    }

    /// A page that is past the limit of pixels is left out and reported at the end, so that the others are written.
    template <typename Prepare, typename Finish>
    void forEachPage(Prepare prepare, Finish finish) {
        struct Outcome {
            std::optional<decltype(prepare(PagePtr(), 0))> prepared;
            std::string refusal;
            std::vector<Problem> problems;
        };
        const auto produce = [&](std::size_t index) -> std::optional<Outcome> {
            if (index >= pages_.size())
                return std::nullopt;
            const PagePtr page = request_.report ? inspectPage(job_, pages_[index]) : job_.decodePage(pages_[index]);
            if (const auto refusal = pixelLimitRefusal(*page, optionsFor(*page).dpi))
                return Outcome{std::nullopt, *refusal};
            return Outcome{prepare(page, index), "", page->problems};
        };

        std::size_t refused = 0;
        produceInParallel(0, produce, [&](const Outcome& outcome) {
            if (outcome.prepared)
                finish(*outcome.prepared);
            else if (refused++ == 0)
                refusal_ = outcome.refusal;
            if (request_.report)
                std::ranges::for_each(outcome.problems, request_.report);
            reportProgress(progress_, ++done_, pages_.size());
        });
        if (refused == pages_.size())
            throw Failure(refusal_);
    }

    bool writeAlone(const Page& page, const fs::path& path) const {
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
            file.commit(files_.size() > 1 ? OutputFile::Sync::IfReplacing : OutputFile::Sync::Always);
        }
        return true;
    }

    const Job& job_;
    const ExportRequest& request_;
    const Progress& progress_;
    FileFormat format_;
    std::vector<int> pages_;
    std::vector<fs::path> files_;
    std::string refusal_;
    std::uint64_t done_ = 0;
};

} // namespace

std::vector<fs::path> exportPages(const Job& job, const ExportRequest& request, const Progress& progress) {
    return Exporter(job, request, progress).run();
}

} // namespace pcl
