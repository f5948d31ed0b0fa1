#include "tests/support/printing.h"

#include "engine/analyse/diagnosis/diagnosis.h"
#include "engine/export/json.h"

namespace pcl::test {

// The logical page lies 75 dots inside Letter's edge, and the top margin is 150 dots.
std::string atOrigin() {
    return "\033E\033*t300R\033*p225x150Y";
}

Print::Print(const std::string& bytes, std::string_view device)
    : job(indexedJob(sourceFromBytes({bytes.begin(), bytes.end()}, "test"), deviceNamed(device))) {
    std::vector<Problem> all;
    for (int number = 1; number <= job->pageCount(); ++number) {
        pages.push_back(inspectPage(*job, number));
        all.insert(all.end(), pages.back()->problems.begin(), pages.back()->problems.end());
    }
    problems_ = groupProblems(all);
}

Bitmap Print::pixels(Area area, RenderOptions options, int number) const {
    const int origin = roundToInt(options.dpi);
    Bitmap picture;
    Renderer(page(number), options).render(area.moved(origin, origin), picture);
    return picture;
}

QString artOf(const Bitmap& picture) {
    QStringList rows;
    for (int y = 0; y < picture.height(); ++y) {
        QString& row = rows.emplace_back();
        for (int x = 0; x < picture.width(); ++x) {
            const Rgb colour = picture.pixel(x, y);
            const bool pure = colour.red % 255 == 0 && colour.green % 255 == 0 && colour.blue % 255 == 0;
            row += pure ? "#RGYBMC."[(colour.red & 1) | (colour.green & 2) | (colour.blue & 4)] : '?';
        }
    }
    return rows.join(' ');
}

QString Print::art(int width, int height, const RenderOptions& options, int number) const {
    return artOf(pixels({0, 0, width, height}, options, number));
}

QString Print::ink(const RenderOptions& options, int number) const {
    const Bitmap picture = Renderer(page(number), options).render();
    Area area;
    for (int y = 0; y < picture.height(); ++y)
        if (!allBytesAre({picture.row(y), picture.stride()}, picture.depth() == Depth::Mono ? 0x00 : 0xFF))
            for (int x = 0; x < picture.width(); ++x)
                area = picture.pixel(x, y) == white ? area : area.united({x, y, x + 1, y + 1});
    return area.empty() ? "blank"
                        : QString("%1,%2 to %3,%4").arg(area.left).arg(area.top).arg(area.right).arg(area.bottom);
}

QString Print::problemIds() const {
    QStringList ids;
    for (const Problem& problem : problems_)
        ids.push_back(QString::fromStdString(std::string(kindOf(problem.id).id)));
    return ids.join(' ');
}

Problem Print::problem(ProblemId id) const {
    const auto found = std::ranges::find(problems_, id, &Problem::id);
    return found == problems_.end() ? Problem{id, UINT64_MAX, 0, "there is no such problem", 0, 0} : *found;
}

QString Print::messages(ProblemId id) const {
    QStringList found;
    for (const PagePtr& each : pages)
        for (const Problem& problem : each->problems)
            if (problem.id == id)
                found << QString::fromStdString(problem.message);
    return found.join('\n');
}

pcl5::State Print::state() const {
    return pcl5::stateOf(*job->stateAt(job->pageCount(), none));
}

QString valueOf(const Fields& fields, std::string_view name) {
    for (const Field& field : flattened(fields))
        if (!field.value.empty() && (field.name == name || field.name.ends_with(fmt::format(": {}", name))))
            return QString::fromStdString(field.value);
    return "missing";
}

} // namespace pcl::test
