#include "engine/analyse/editing/job_parts.h"

#include "engine/base/limits.h"

namespace pcl {
namespace {

/// Is told of each command of a job in turn, whether it stays or goes.
class Splicer {
public:
    explicit Splicer(Bytes job) : job_(job) {}

    void drop(const Step& step) {
        cut_ = true;
        inSameSequence_ = inSameSequence_ && !step.language().introducer(step).empty();
        lostRows_ = lostRows_ || step.has(role::transfer | role::movesRows);
        if (step.has(role::setsMethod))
            lostMethod_ = &step;
    }

    void keep(const Page& page, StepIndex index) {
        const Step& step = page.steps[index];
        const std::span<const RowRecord> rows =
            step.has(role::transfer) ? page.rowsOf(index) : std::span<const RowRecord>{};
        if (step.has(role::movesRows) || (!rows.empty() && block_ != &page.blocks[rows.front().block]))
            seeds_.clear();
        if (rows.empty()) {
            copy(step);
            return;
        }
        const RowRecord& row = rows.front();
        block_ = &page.blocks[row.block];
        if (lostMethod_ != nullptr && lostMethod_->value == row.method && method_ != row.method) {
            breakSequence();
            copy(*lostMethod_);
            breakSequence();
        }
        const Bytes seed = seeds_[page.slotOf(row).channel];
        const bool lostSeed = lostRows_ && isDeltaMethod(row.method) && row.origin == RowRecord::Origin::Sent &&
                              !std::ranges::equal(seed, row.seed == none ? Bytes{} : unshifted(page.rows[row.seed]));
        if (const std::optional<Buffer> anew = lostSeed ? step.language().reseeded(page, row, seed) : std::nullopt)
            insert(*anew);
        else
            copy(step);
        for (const RowRecord& each : rows)
            seeds_[page.slotOf(each).channel] = unshifted(each);
    }

    Buffer finish() {
        if (cut_)
            closeLatest();
        return std::move(bytes_);
    }

private:
    static Bytes unshifted(const RowRecord& row) { return slice(row.bytes(), row.shift); }

    void breakSequence() {
        cut_ = true;
        inSameSequence_ = false;
    }

    void closeLatest() {
        if (latest_ != nullptr)
            latest_->language().closeSequence(*latest_, MutableBytes(bytes_).last(latest_->length));
        latest_ = nullptr;
    }

    /// Adds a command that stands alone.
    void insert(Bytes command) {
        closeLatest();
        append(bytes_, command);
        breakSequence();
    }

    void copy(const Step& step) {
        if (const std::string introducer = cut_ ? step.language().introducer(step) : "";
            cut_ && (!inSameSequence_ || introducer.empty()))
            insert(asBytes(introducer));
        append(bytes_, step.bytes(job_));
        latest_ = &step;
        cut_ = false;
        inSameSequence_ = true;
        method_ = step.has(role::setsMethod) ? step.value : method_;
    }

    Bytes job_;
    Buffer bytes_;
    const Step* latest_ = nullptr; ///< The command that `bytes_` end with, while it is as the job had it.
    bool cut_ = false;             ///< Something has gone since then.
    bool inSameSequence_ = false;  ///< All that has gone went on with its sequence.
    double method_ = 0;
    const Step* lostMethod_ = nullptr;
    bool lostRows_ = false;
    const RasterBlock* block_ = nullptr;
    std::map<int, Bytes> seeds_; ///< By channel, as a printer would have them now.
};

} // namespace

JobParts::JobParts(const Job& job, int level) : source_(job.source()) {
    std::size_t held = 0;
    for (int number = 1; number <= job.pageCount() && held < limits::pageBytes; ++number) {
        const Outline outline(pages_.emplace_back(job.decodePage(number)));
        add(outline, Outline::root, level);
        held += outline.page()->memoryBytes();
        end_ = outline.page()->end;
    }
}

void JobParts::add(const Outline& outline, Outline::Node node, int levels) {
    const bool divides = outline.kind(node) != Outline::Kind::Command && outline.kind(node) != Outline::Kind::Strip;
    if (divides && levels > 0) {
        for (const Outline::Node child : outline.children(node))
            add(outline, child, levels - 1);
        return;
    }
    finest_ = finest_ && !divides;
    const Page* page = outline.page().get();
    const Step& first = page->steps[outline.firstStep(node)];
    if (!parts_.empty() && parts_.back().page == page && first.language().clings(first))
        parts_.back().last = outline.lastStep(node);
    else
        parts_.push_back({page, outline.firstStep(node), outline.lastStep(node)});
}

std::uint64_t JobParts::commandsIn(const std::vector<std::size_t>& kept) const {
    std::uint64_t count = 0;
    for (const std::size_t number : kept) {
        const Part& part = parts_[number];
        count += std::ranges::count_if(part.page->stepsBetween(part.first, part.last), &Step::inStream);
    }
    return count;
}

Buffer JobParts::joined(const std::vector<std::size_t>& kept) const {
    Splicer splicer(source_->bytes);
    auto next = kept.begin();
    for (std::size_t number = 0; number < parts_.size(); ++number) {
        const bool stays = next != kept.end() && *next == number;
        next += stays ? 1 : 0;
        const Part& part = parts_[number];
        for (StepIndex index = part.first; index <= part.last; ++index) {
            if (!part.page->steps[index].inStream())
                continue;
            if (stays)
                splicer.keep(*part.page, index);
            else
                splicer.drop(part.page->steps[index]);
        }
    }
    Buffer bytes = splicer.finish();
    append(bytes, slice(source_->bytes, end_));
    return bytes;
}

} // namespace pcl
