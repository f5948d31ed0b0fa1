#pragma once

#include "engine/analyse/navigation/text_lines.h"
#include "engine/page/words.h"

namespace pcl {

/// The commands of a page as a tree: rasters, strips, lines of text and what a language says belongs together are
/// folded into groups. So are the stretches of a very long list.
/// Nodes are numbers, and their words are made when they are asked for.
class Outline {
public:
    using Node = std::uint32_t;
    static constexpr Node root = 0;

    enum class Kind : std::uint8_t {
        Root,
        Group,   ///< Some commands that belong together.
        Line,    ///< The commands that print a line of text.
        Strip,   ///< The transfers of a row or strip of several planes.
        Command, ///< Its children, if any, are the steps of a macro or the rows of a block transfer.
        Row,     ///< One row of a block transfer.
    };

    struct Entry {
        Description words;
        Offset offset = 0;
        std::uint64_t size = 0;
        std::optional<double> ratio; ///< Decoded to encoded bytes, for raster.
        std::optional<int> method;
    };

    explicit Outline(PagePtr page);

    const PagePtr& page() const { return page_; }
    std::size_t size() const { return nodes_.size(); }
    Kind kind(Node node) const { return nodes_[node].kind; }
    Node parent(Node node) const { return nodes_[node].parent; }
    std::span<const Node> children(Node node) const {
        return std::span(children_).subspan(nodes_[node].firstChild, nodes_[node].childCount);
    }
    /// Its place among its parent's children.
    int position(Node node) const { return static_cast<int>(nodes_[node].position); }
    StepIndex firstStep(Node node) const { return nodes_[node].firstStep; }
    StepIndex lastStep(Node node) const { return nodes_[node].lastStep; }

    Entry entry(Node node) const;
    /// The page as it stands once the node has run: for a group, after its last command.
    Moment momentOf(Node node) const;
    /// The command or row that is current at a moment.
    Node nodeAt(Moment moment) const;

private:
    enum class Theme : std::uint8_t { Plain, Raster, OfLanguage, Stretch };

    struct Item {
        Kind kind = Kind::Root;
        Theme theme = Theme::Plain;
        Node parent = root;
        StepIndex firstStep = 0;
        StepIndex lastStep = 0;
        std::uint32_t subject = 0; ///< The block of a raster group, the kind of a language's, or the row of a row.
        std::uint32_t position = 0;
        std::uint32_t firstChild = 0;
        std::uint32_t childCount = 0;
    };

    Node add(Item item);
    void addRange(Node parent, StepIndex first, StepIndex end);
    void addStrips(Node parent, StepIndex first, StepIndex end);
    StepIndex addCommand(Node parent, StepIndex step);
    std::optional<Item> groupAt(const Item& parent, StepIndex step, StepIndex end) const;
    void foldLongLists();
    void linkChildren();
    Description groupWords(const Item& item) const;

    PagePtr page_;
    std::vector<TextLine> lines_;
    std::vector<Item> nodes_;
    std::vector<Node> children_;
    std::vector<Node> nodeOfStep_;
};

} // namespace pcl
