#include "engine/base/text.h"
#include "engine/languages/pclm/state.h"
#include "engine/languages/pclm/steps.h"
#include "engine/languages/pclm/strips.h"

#include <utility>

namespace pcl::pclm {
namespace {

constexpr double pdfUnit = inch / 72;

/// PCLm gives only a size, in whole points.
std::string_view paperOfSize(Point size) {
    static constexpr auto papers = std::to_array<std::pair<std::string_view, Point>>({{"Letter", {612, 792}},
                                                                                      {"Legal", {612, 1008}},
                                                                                      {"Executive", {522, 756}},
                                                                                      {"Ledger", {792, 1224}},
                                                                                      {"A3", {842, 1191}},
                                                                                      {"A4", {595, 842}},
                                                                                      {"A5", {420, 595}},
                                                                                      {"A6", {298, 420}},
                                                                                      {"4 x 6 card", {288, 432}}});
    for (const auto& [name, points] : papers)
        if (lengthOf(size * (1 / pdfUnit) - points) < 2)
            return name;
    return "Custom";
}

std::optional<Box> mediaBoxOf(const Dictionary& page) {
    constexpr double longestSide = 14400;
    Tokens tokens(page["/MediaBox"]);
    tokens.next();
    const auto number = [&] { return numberIn(tokens.next()).value_or(0); };
    const Point corner{number(), number()};
    const Box box = boxBetween(corner, Point{number(), number()});
    const bool likely = std::min(box.width(), box.height()) >= 1 && std::max(box.width(), box.height()) <= longestSide;
    return likely ? std::optional(box) : std::nullopt;
}

class PclmPrinter final : public Interpreter {
public:
    PclmPrinter(const PrintContext& context, State state)
        : job_(context.source.bytes), recorder_(context.recorder), state_(std::move(state)), strips_(recorder_) {}

    void follow(const Shared<JobTicket>& ticket) override { state_.pjl = ticket; }
    void takeOver(int sheet) override {
        state_.sheet.number = sheet;
        state_.sheetsUsed = sheet - 1;
    }
    void enter(const Stretch& stretch) override { state_.position = stretch.offset; }
    void leave() override { endDocument(); }
    void finish() override { endDocument(); }
    bool pageBegun() const override { return false; }
    bool resumable() const override { return true; }
    SnapshotPtr snapshot() const override { return snapshotOf(state_); }

    void ejectPage() override {
        recorder_.eject();
        state_.page.reset();
        state_.sheet.number = state_.sheetsUsed + (state_.backIsFree ? 0 : 1);
    }

    Offset advance() override {
        Step step = cutStep(job_, state_.position);
        const bool isObject = opOf(step) >= Op::Page && opOf(step) <= Op::Other;
        const std::optional<Object> object = isObject ? objectIn(job_.subspan(step.offset)) : std::nullopt;
        if (object && object->stream && opOf(step) == Op::Other && state_.page &&
            std::ranges::count((*state_.page)->contents, object->number) > 0)
            step.opcode = static_cast<std::uint8_t>(Op::Contents);
        recorder_.beginStep(step);
        state_.position = step.end();
        if (object)
            runObject(opOf(step), *object);
        else
            runFraming(step);
        return step.end();
    }

private:
    void runFraming(const Step& step) {
        if (opOf(step) == Op::Header) {
            endDocument();
            state_.inDocument = true;
            state_.ticket = {};
            if (!startsPclm(step.bytes(job_)))
                recorder_.report(ProblemId::PclmInvalid, "A PDF that is not PCLm starts here.");
        } else if (opOf(step) == Op::Ticket) {
            state_.ticket = Shared(ticketFields(step.bytes(job_), step.offset));
        } else if (opOf(step) == Op::Index) {
            state_.inDocument = asText(step.bytes(job_)).find("%%EOF") == std::string_view::npos;
            endDocument();
        } else if (opOf(step) == Op::Stray) {
            recorder_.report(ProblemId::PclmInvalid, "{} here are no part of any object.",
                             counted(step.length, "byte"));
        }
    }

    void runObject(Op op, const Object& object) {
        if (object.flaw == Object::Flaw::CutOff) {
            recorder_.report(ProblemId::TruncatedData, "The job ends inside object {}.", object.number);
            state_.inDocument = false;
        } else if (object.flaw == Object::Flaw::WrongLength) {
            recorder_.report(ProblemId::ByteCount, "Object {} gives a /Length of {}, but endstream comes after {}.",
                             object.number, object.dictionary.whole("/Length"), counted(object.stream->size(), "byte"));
        }
        if (op == Op::Page)
            beginPage(object.dictionary);
        else if (op == Op::Contents)
            readContents(object);
        else if (op == Op::Strip)
            drawStrip(object);
        if (state_.page && (object.flaw == Object::Flaw::CutOff ||
                            ((*state_.page)->contents.empty() && (*state_.page)->strips.empty())))
            ejectPage();
    }

    void beginPage(const Dictionary& keys) {
        abandonPage();
        const std::optional<Box> stated = mediaBoxOf(keys);
        if (!stated)
            recorder_.report(ProblemId::PclmInvalid,
                             "The page has no /MediaBox of its own that fits any paper, so Letter is taken.");
        const Box media = stated.value_or(Box{0, 0, 612, 792});
        const Point size = Point{media.width(), media.height()} * pdfUnit;
        const std::string_view sides = state_.ticketValue("sides");
        const bool duplex = sides.empty() ? state_.pjl->value("DUPLEX") == "ON" : sides.starts_with("two-sided");
        const bool back = duplex && state_.backIsFree;
        state_.backIsFree = duplex && !back;
        state_.sheetsUsed += back ? 0 : 1;
        state_.sheet = {.size = size,
                        .paper = paperOfSize(size),
                        .orientation = keys.whole("/Rotate") / 90 & 3,
                        .logicalPage = {0, 0, size.x, size.y},
                        .number = state_.sheetsUsed,
                        .duplex = duplex,
                        .backSide = back};
        // PDF's Y runs up the page.
        OpenPage page{.offset = recorder_.current().offset,
                      .contents = referencesIn(keys["/Contents"]),
                      .transforms = {{Point{-media.left, media.bottom} * pdfUnit, {pdfUnit, 0}, {0, -pdfUnit}}}};
        const Dictionary resources(keys["/Resources"]);
        const Dictionary images(resources["/XObject"]);
        for (const auto& [name, value] : images.entries())
            for (const int number : referencesIn(value))
                page.images.emplace(name, number);
        state_.page = Shared(std::move(page));
    }

    void readContents(const Object& object) {
        constexpr std::size_t mostBytes = 4 * limits::mebibyte;
        OpenPage& page = state_.page->edit();
        std::erase(page.contents, object.number);
        const int method = methodOf(object).value_or(method::jpeg);
        const Unpacked contents = method == method::jpeg ? Unpacked{.fault = "its /Filter is not one of PCLm's"}
                                                         : unpacked(*object.stream, method, mostBytes);
        if (contents.bytes.size() == mostBytes)
            recorder_.report(ProblemId::LimitExceeded, "The page's contents are past the limit of {}.",
                             sizeText(mostBytes));
        else if (!contents.fault.empty())
            recorder_.report(ProblemId::PclmInvalid, "The page's contents cannot be read: {}.", contents.fault);
        Tokens tokens(asText(contents.bytes));
        std::vector<std::string_view> operands;
        for (std::string_view token; !(token = tokens.nextValue()).empty();) {
            if (numberIn(token) || token.find_first_of("/<[(") == 0) {
                operands.push_back(token);
            } else {
                runOperator(token, operands, page);
                operands.clear();
            }
        }
        recorder_.explain("places " + counted(page.strips.size(), "strip"));
    }

    void runOperator(std::string_view name, const std::vector<std::string_view>& operands, OpenPage& page) {
        const auto pointAt = [&](std::size_t at) {
            return Point{numberIn(operands[at]).value_or(0), numberIn(operands[at + 1]).value_or(0)};
        };
        if (name == "q") {
            page.transforms.push_back(page.transforms.back());
        } else if (name == "Q") {
            page.transforms.resize(std::max<std::size_t>(page.transforms.size() - 1, 1));
        } else if (name == "cm" && operands.size() == 6) {
            page.transforms.back() = page.transforms.back().after({pointAt(4), pointAt(0), pointAt(2)});
        } else if (name == "Do" && operands.size() == 1) {
            // An image's first row is at the top of the unit square.
            if (const auto image = page.images.find(operands[0]); image != page.images.end())
                page.strips.emplace(image->second, page.transforms.back().after({{0, 1}, {1, 0}, {0, -1}}));
            else
                recorder_.report(ProblemId::PclmInvalid, "The contents draw {}, which the page's object does not list.",
                                 printable(asBytes(operands[0]), 40));
        } else if (name != "BDC" && name != "BMC" && name != "EMC") {
            recorder_.report(ProblemId::PclmInvalid,
                             "The contents use the operator {}, which PCLm lacks. It is left out.",
                             printable(asBytes(name), 20));
        }
    }

    void drawStrip(const Object& strip) {
        if (!state_.page || !(*state_.page)->strips.contains(strip.number)) {
            recorder_.setOutcome(Step::Outcome::Ignored);
            recorder_.report(ProblemId::PclmInvalid, "No page that came before has a place for this strip, object {}.",
                             strip.number);
            return;
        }
        auto& places = state_.page->edit().strips;
        for (auto [place, end] = places.equal_range(strip.number); place != end && recorder_.page() != nullptr;
             ++place) {
            CancelScope::check();
            strips_.draw(strip, place->second, state_.sheet.box());
        }
        places.erase(strip.number);
    }

    /// Prints a page of which no more can come.
    void abandonPage() {
        if (!state_.page)
            return;
        const OpenPage& page = **state_.page;
        recorder_.report(ProblemId::PclmInvalid, "The page at offset {} ends here without {}.", page.offset,
                         page.contents.empty() ? fmt::format("{} of its strips", page.strips.size()) : "its contents");
        ejectPage();
    }

    void endDocument() {
        if (std::exchange(state_.inDocument, false))
            recorder_.report(ProblemId::TruncatedData, "The document ends here, with no trailer and no %%EOF.");
        state_.backIsFree = false;
        abandonPage();
        state_.sheet.number = state_.sheetsUsed + 1;
    }

    Bytes job_;
    PageRecorder& recorder_;
    State state_;
    StripDecoder strips_;
};

} // namespace

std::unique_ptr<Interpreter> printerIn(const PrintContext& context, const State& state) {
    return std::make_unique<PclmPrinter>(context, state);
}

} // namespace pcl::pclm
