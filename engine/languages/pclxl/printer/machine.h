#pragma once

#include "engine/font/transformed_face.h"
#include "engine/languages/pclxl/images/image_run.h"
#include "engine/languages/pclxl/printer/state.h"
#include "engine/languages/pclxl/syntax/parser.h"
#include "engine/page/interpreter.h"
#include "engine/page/recorder.h"

namespace pcl::xl {

class Machine;

using Handler = void (*)(Machine&, const Command&);

/// Ties an operator to the function that acts on it. Each family of operators has a list of these.
struct Binding {
    Op op;
    Handler handler;
};

using Bindings = std::vector<Binding>;

/// The PCL XL printer: its state, and what every handler needs of it. A handler may count on the attributes that the
/// table requires, and on standing where the table allows.
///
/// A printer stops at its first error. This one reports what that printer would, and goes on as well as it can.
class Machine final : public Interpreter {
public:
    explicit Machine(const PrintContext& context, State resumed = {});

    State state;
    const PrintContext& context;
    const Bytes job;
    PageRecorder& recorder;
    GraphicsState& graphics = state.graphics;

    /// What is kept beside the state while one page is made.
    struct Workspace {
        std::optional<ImageRun> image;
        Buffer patternRows;
        Buffer seed;
        std::map<std::shared_ptr<const ClipPath>, std::uint32_t> masks; ///< Their places in `Page::clips`.
        std::shared_ptr<const ClipPath> windowPath; ///< The latest mask that stood for a clip's window.
        std::map<std::tuple<PatternPtr, double, double>, PatternPtr> sizedTiles;
        std::shared_ptr<const TransformedFace> face;
        std::shared_ptr<const UserStream> joinedStream;
        std::shared_ptr<const Buffer> joinedBytes;
    } work;
    std::unique_ptr<Interpreter> guest; ///< PCL 5, during a run of PassThrough blocks.

    void follow(const Shared<JobTicket>& ticket) override;
    void takeOver(int sheet) override { state.sheet = sheet; }
    void enter(const Stretch& stretch) override;
    Offset advance() override;
    void leave() override;
    void finish() override { leave(); }
    void ejectPage() override;
    bool pageBegun() const override { return state.inPage; }
    bool resumable() const override;
    SnapshotPtr snapshot() const override;

    /// Runs the commands of a user stream as steps under the current one. `bytes` are its pieces, joined.
    void replay(const UserStream& stream, Bytes bytes, const StreamHeader& header);
    bool inUserStream() const { return replay_ != nullptr; }
    /// False, with a problem, when so many more bytes of work would be out of all proportion to the job.
    bool admitWork(std::size_t bytes);

    Page* page() const { return recorder.page(); }
    Offset offset() const { return recorder.current().offset; }
    bool liesInJob(Bytes bytes) const;
    /// Of a byte of the current command, wherever that is held.
    Offset offsetOf(const std::uint8_t* byte) const;

    /// Reports an error that stops a printer.
    void fail(const Error& error);
    template <typename... Values>
    void fail(std::string_view name, fmt::format_string<const Values&...> message, const Values&... values) {
        fail({name, fmt::vformat(message, fmt::make_format_args(values...))});
    }
    /// The same for an error that is only found while a page is recorded, and so must leave the state as it is.
    void failInData(const Error& error);
    /// Reports what a printer lists on a page of warnings after the job.
    void warn(std::string_view name, const std::string& message);

    /// The operator's data, after an error if it has none.
    std::optional<Bytes> takeData(const Command& command);
    /// At most `size` bytes, after an error if it has fewer or more.
    Bytes takeData(const Command& command, std::size_t size);
    /// Nothing, after an error, when it is not defined.
    std::optional<Point> needCursor();

    /// Adds a mark within the current clip. This and the next need a page that is being recorded.
    void addMark(Shape shape, const Paint& paint);
    /// The place in `Page::clips` of the mask that keeps marks within a clip.
    std::uint32_t maskFor(const std::shared_ptr<const ClipPath>& path);

private:
    struct Replay {
        const UserStream& stream;
        Bytes bytes;
        std::vector<std::size_t> starts; ///< Of each piece, in `bytes`.
        std::uint32_t position = 0;
    };

    void runHeader();
    void run(const Command& command, ByteOrder order);
    void beginStep(const Command& command, ByteOrder order);
    bool admit(const Command& command);
    bool enterScope(const Command& command);
    void reportFlaw(const Command& command);
    void report(ProblemId id, const Error& error, std::string_view operatorName, bool stops);

    Step blankStep_;
    Command command_;
    Op op_ = Op::Header;
    Replay* replay_ = nullptr;
};

} // namespace pcl::xl
