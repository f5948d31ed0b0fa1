#pragma once

#include "engine/page/interpreter.h"
#include "engine/page/page.h"
#include "engine/page/private_part.h"

#include <set>

namespace pcl {

/// A command in words. All of it is valid UTF-8 with no control characters.
struct Description {
    /// Characters that a list should leave for `sequence`, which is seldom longer.
    static constexpr int sequenceColumns = 10;

    std::string sequence;  ///< "Esc*b9M"
    std::string name;      ///< "Compression Method"
    std::string meaning;   ///< "9, replacement delta row"
    std::string remark;    ///< "ignored", "not acted on", "obsolete: use Esc*rC"; or empty.
    bool complete = false; ///< The meaning says all that the command's fields would.
};

/// Decodes the fields of a command: structured data, attributes, or the opcodes of a transfer.
using FieldSource = Fields (*)(const Page& page, StepIndex step);

/// Steps that the tree folds into one node.
struct StepGroup {
    StepIndex first = 0;
    StepIndex last = 0;
    std::uint32_t kind = 0; ///< Only its language reads this.
};

/// What languages count in their own commands, for the summary of a job.
struct Tally {
    std::uint64_t transfers = 0;
    std::uint64_t transferBytes = 0;
    std::set<int> crdFormats;
    std::map<std::string_view, std::uint64_t> bytesByKind; ///< "Raster data", "Text", "Fonts" and so on.
    std::map<std::string_view, std::uint64_t> counts;      ///< Further figures, by their keys in `info --json`.
};

/// Commands whose data does not end where its count says, which is how damage on the way shows.
struct Misfits {
    int count = 0;
    Offset first = 0;
};

/// All that the engine knows of one language: it starts an interpreter, and it describes, groups, checks, compares
/// and edits its own steps. The tools reach it through a step, so none of them names a language, and a page may hold
/// steps of several.
///
/// Each language has one object, which has no state and lives as long as the program. Its functions are called for a
/// command or a page, never for a byte or a pixel.
class PrintLanguage {
public:
    PrintLanguage();
    PrintLanguage(const PrintLanguage&) = delete;
    PrintLanguage& operator=(const PrintLanguage&) = delete;
    virtual ~PrintLanguage() = default;

    /// A step of this language, for an interpreter to fill in.
    Step step() const {
        Step blank;
        blank.languageId = id_ & 15U;
        return blank;
    }
    bool owns(const Step& step) const { return step.languageId == id_; }

    virtual std::string_view name() const = 0;
    /// Whether it takes a stretch in this format that begins with these bytes.
    virtual bool reads(Language format, Bytes start) const = 0;
    /// A printer that has just been switched on.
    virtual std::unique_ptr<Interpreter> start(const PrintContext& context) const = 0;
    virtual std::vector<Device> devices() const { return {}; }
    /// Its part of one of the manual's generated pages, "commands" or "devices", in Markdown.
    virtual std::string reference(std::string_view /*page*/) const { return {}; }

    /// The command as people write it, such as "Esc*g26W". Always printable.
    virtual std::string sequence(const Step& step, Bytes job) const = 0;
    virtual Description describe(const Page& page, StepIndex step) const = 0;
    /// Null for a command that has no fields. It is quick, since a tree asks it of each line that it shows.
    virtual FieldSource fieldSource(const Page& /*page*/, StepIndex /*step*/) const { return nullptr; }
    /// What pixel history calls a mark of the step that is not raster.
    virtual std::string markName(const Step& step, const Mark& mark) const;
    /// The group that starts at a step and ends before `end`, if one does. Rasters are grouped without asking.
    virtual std::optional<StepGroup> groupAt(const Page& /*page*/, StepIndex /*step*/, StepIndex /*end*/) const {
        return std::nullopt;
    }
    /// The same, inside one of its own groups.
    virtual std::optional<StepGroup> groupWithin(const Page& /*page*/, const StepGroup& /*outer*/,
                                                 StepIndex /*step*/) const {
        return std::nullopt;
    }
    virtual Description describeGroup(const Page& /*page*/, const StepGroup& /*group*/) const { return {}; }
    /// Adds its steps in the page's stream to the tally.
    virtual void count(const Page& page, Tally& tally) const = 0;

    /// Adds the problems that take a look at several commands, or at the finished page.
    virtual void check(Page& /*page*/) const {}
    /// `sample` is the start of a job, which may have been changed to see whether its counts fit better.
    virtual Misfits misfitsIn(Bytes /*sample*/) const { return {}; }
    /// Damage to the whole job that only this language would know.
    virtual std::optional<Problem> findDamage(Bytes /*sample*/) const { return std::nullopt; }

    /// It is quick, since each step that is not raster is asked. See reason.h.
    virtual Reach reachOf(const Step& /*step*/, Bytes /*job*/) const { return {}; }
    /// The settings that a command is sent to set, whether or not it changes them.
    virtual std::vector<std::string> settingsAskedBy(const Page& /*page*/, StepIndex /*step*/) const { return {}; }
    /// Sends a command once more after the one that undid it, if that is sure to be what was meant.
    virtual std::optional<Edit> sendAgain(const Page& /*page*/, StepIndex /*asked*/, StepIndex /*undoer*/) const {
        return std::nullopt;
    }

    /// A key that is equal for commands that do the same, however they are written.
    virtual std::size_t identity(const Step& step, Bytes job) const;

    /// Takes a command out, and leaves those around it whole. Throws Failure where that cannot be done.
    virtual Edit switchOff(const Step& step, Bytes job) const;
    /// What a user may change in a command, if anything.
    virtual std::optional<std::string> editableValue(const Step& /*step*/, Bytes /*job*/) const { return std::nullopt; }
    /// Sets what `editableValue` gave. Throws Failure when the text does not suit the command.
    virtual Edit changeValue(const Step& step, Bytes job, std::string_view value) const;
    /// What a command needs in front of it once those before it are gone.
    virtual std::string introducer(const Step& /*step*/) const { return {}; }
    /// For a step of a page that is left out: appends what must stay of it for the sake of later pages.
    virtual void appendState(Buffer& bytes, const Page& page, StepIndex step) const = 0;
    /// What a command needs once those after it are gone. `copy` holds its bytes.
    virtual void closeSequence(const Step& /*step*/, MutableBytes /*copy*/) const {}
    /// Whether a command can only be taken out together with the one before it.
    virtual bool clings(const Step& /*step*/) const { return false; }
    /// A transfer that stands alone, and gives the pixels of a delta row from another seed.
    virtual std::optional<Buffer> reseeded(const Page& /*page*/, const RowRecord& /*row*/, Bytes /*seed*/) const {
        return std::nullopt;
    }
    /// A job from which commands were taken, with its tables of them written anew; nothing if it has no such table.
    virtual std::optional<Buffer> mended(Bytes /*job*/) const { return std::nullopt; }
    /// The names and the printed words in a command.
    virtual std::vector<PrivatePart> privateParts(const Step& /*step*/, Bytes /*job*/) const { return {}; }

private:
    std::uint8_t id_;
};

/// The languages that have steps on the page.
std::vector<const PrintLanguage*> languagesOn(const Page& page);

} // namespace pcl
