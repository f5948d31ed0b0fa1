#include "ui/panels/resources_panel.h"

#include "ui/core/words.h"
#include "ui/widgets/colours.h"
#include "ui/widgets/parts.h"

namespace pcl::ui {
namespace {

std::vector<std::vector<Resource>> inGroups(std::vector<Resource> resources) {
    std::vector<std::vector<Resource>> groups;
    for (Resource& resource : resources) {
        if (groups.empty() || groups.back().front().group != resource.group)
            groups.emplace_back();
        groups.back().push_back(std::move(resource));
    }
    return groups;
}

} // namespace

ResourcesPanel::ResourcesPanel(Session& session)
    : Panel(session, tr("Resources")),
      list_(new ListView({{tr("Resource"), 20}, {.title = tr("Details"), .leastWidth = 8}}, tr("Resources"))),
      picture_(new Thumbnail(tr("Picture of the resource"))), link_(new QPushButton(tr("Go to Definition"))) {
    list_->setPlaceholder(tr("The printer holds nothing at this command."));
    add(splitterOf(Qt::Horizontal, list_, 3, columnOf({picture_, rowOf({link_}, 0)}, 0), 2), 1);
    setFocusProxy(list_);
    connect(list_, &TreeView::chosen, this, &ResourcesPanel::preview);
    connect(list_, &QTreeView::doubleClicked, this, &ResourcesPanel::goToDefinition);
    connect(link_, &QPushButton::clicked, this, &ResourcesPanel::goToDefinition);
    refreshOn(session, &Session::momentChanged);
}

void ResourcesPanel::refresh() {
    lister_.run(
        [job = session().job(), page = session().page(), step = session().moment().step](const Task&) {
            if (!page || step >= page->steps.size())
                return inGroups({});
            // A page opens at its end, where a reset has often deleted all that it used.
            const bool finished = step + 1 == page->steps.size() && page->ejectStep != none;
            return inGroups((finished ? page->state : job->stateAt(*page, step))->resources(page));
        },
        [this](std::vector<std::vector<Resource>> groups) {
            const auto counts = childCountsOf(groups, std::ranges::size);
            list_->lines().setLines(counts, [groups](ListPlace place) {
                const Resource& resource = groups[place.row][std::max(place.child, 0)];
                return place.isChild() ? ListLine{{toQt(resource.title), toQt(resource.details)}}
                                       : ListLine{.cells = {toQt(resource.group)}, .strong = true};
            });
            groups_ = std::move(groups);
            if (!list_->currentIndex().isValid() && !groups_.empty())
                list_->showLine(list_->lines().indexOf({0, 0}));
            preview();
        });
}

const Resource* ResourcesPanel::currentResource() const {
    const ListPlace place = ListModel::placeOf(list_->currentIndex());
    return place.isChild() ? &groups_[place.row][place.child] : nullptr;
}

void ResourcesPanel::preview() {
    const Resource* resource = currentResource();
    link_->setEnabled(resource != nullptr && resource->definedAt);
    painter_.run(
        [draw = resource != nullptr ? resource->picture : nullptr](const Task&) { return draw ? draw() : Bitmap(); },
        [this](const Bitmap& picture) { picture_->setImage(toImage(picture)); });
}

void ResourcesPanel::goToDefinition() {
    if (const Resource* resource = currentResource(); resource != nullptr && resource->definedAt)
        session().goToOffset(*resource->definedAt);
}

} // namespace pcl::ui
