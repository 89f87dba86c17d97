// Generated from the server's records by ClientTypesTests. Do not edit.
export type paths = Record<string, never>;
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        AddedTypes: {
            from: number;
            added: components["schemas"]["TypeSummary"][];
            plants: number[];
        };
        Aspects: number;
        BinnedTerm: {
            name: string;
            bins: number;
            min: number;
            max: number;
        };
        BreedingSettings: {
            tiles?: number;
            strength?: number;
            locked?: components["schemas"]["Aspects"];
            lockedTypes?: null | string[];
            rates?: boolean;
        };
        ChangeResult: {
            isSaved: boolean;
            state: components["schemas"]["ItemState"];
        };
        CreatedGarden: {
            id: string;
        };
        CurvePhase: {
            kind: string;
            from: number;
            to: number;
            mean: number;
            period: null | number;
        };
        DormantCounts: {
            added: number;
            removed: number;
        };
        Download: {
            scene: string;
            format: string;
            seed?: null | string;
            set?: null | string[];
            name?: null | string;
            looseParts?: "join" | "drop";
        };
        Draft: {
            name: string;
            scene: string;
            seed?: null | string;
        };
        ExampleExperiment: {
            name: string;
            summary: string;
            text: string;
        };
        ExampleScene: {
            name: string;
            summary: string;
            isGarden: boolean;
            isBreedable: boolean;
            isPlantable: boolean;
            canFound: boolean;
        };
        ExperimentCatalog: {
            examples: components["schemas"]["ExampleExperiment"][];
            meanings: {
                [key: string]: string;
            };
            meshes: string[];
            schema: components["schemas"]["JsonNode"];
            searches: components["schemas"]["SearchOffer"][];
        };
        ExperimentCheck: {
            facts: null | components["schemas"]["ExperimentFacts"];
            fault: null | components["schemas"]["TextFault"];
        };
        ExperimentFacts: {
            genome: string;
            generations: number;
            population: number;
            objectives: components["schemas"]["WeightedTerm"][];
            terms: string[];
            offered: string[];
            target: string;
            search: string;
            genes: string[];
            scaling: null | string;
        };
        ExperimentText: {
            text: string;
        };
        FailedHeader: {
            id: number;
            fault: components["schemas"]["TextFault"];
            kind: "failed";
        };
        FamilyChange: {
            name: string;
            wishes: components["schemas"]["BreedingSettings"];
        };
        FamilyDetails: {
            id: string;
            name: string;
            wishes: components["schemas"]["BreedingSettings"];
            generations: components["schemas"]["Generation"][];
        };
        FamilySummary: {
            id: string;
            name: string;
            changed: string;
            generations: number;
            cover: null | number;
        };
        FamilyTile: {
            scene: string;
            origin: "random" | "original" | "kept" | "mutation" | "crossover";
            parents: number[];
            changes: string[];
            rating: number;
        };
        FieldChange: {
            from: null | string;
            to: null | string;
        };
        FieldDifference: {
            field: string;
            removed: null | string;
            added: null | string;
            lines: number;
        };
        Founder: {
            scene?: null | components["schemas"]["Draft"];
            run?: null | number;
            design?: null | number;
        };
        FrameGraph: {
            title: string;
            relations: string[];
            edges: number[][];
        };
        FrameNode: {
            id: number;
            type: number;
            parent: number;
            isNew: boolean;
            values: number[];
            position: [
                number,
                number,
                number
            ];
            velocity: [
                number,
                number,
                number
            ];
            ring: [
                number,
                number,
                number
            ];
        };
        FrameType: {
            name: string;
            color: string;
            stands: boolean;
            rules: string[];
            data: string[];
        };
        GalleryListing: {
            examples: components["schemas"]["ExampleScene"][];
            designs: components["schemas"]["ListedDesign"][];
        };
        GardenActionsRequest: {
            do: string[];
        };
        GardenAnswer: {
            isDone: boolean;
            note: null | string;
            edits: number;
        };
        GardenDownload: {
            format: string;
            plant?: null | number;
            azimuth?: number;
            elevation?: number;
            name?: null | string;
            looseParts?: "join" | "drop";
        };
        GardenEvent: {
            step: number;
            text: string;
            plant?: number;
            changes?: null | string[];
            isNotice?: boolean;
        };
        GardenLabel: {
            name: string;
            views: string;
        };
        GardenLabelChange: {
            name?: null | string;
            views?: null | string;
        };
        GardenRewind: {
            step: number;
            nodes: number;
            elements: number;
        };
        GardenStatus: {
            step: number;
            reached: number;
            isPlaying: boolean;
            speed: number;
            edits: number;
            isRegrowing: boolean;
            isAtRest: boolean;
            stopped: null | string;
            canUndo: boolean;
            canRedo: boolean;
            hash: null | string;
            active: number;
            dormant: number;
            parts: number;
            mutation: number;
            crossover: number;
            spheresAhead: number[];
        };
        GardenTimeChange: {
            step?: null | number;
            isPlaying?: null | boolean;
            speed?: null | number;
        };
        GardenUpdate: {
            rewind: null | components["schemas"]["GardenRewind"];
            tables: components["schemas"]["TableLengths"];
            dormant: components["schemas"]["DormantCounts"];
            label: null | components["schemas"]["GardenLabel"];
            types: null | components["schemas"]["AddedTypes"];
            plants: components["schemas"]["PlantChanges"];
            journal: components["schemas"]["JournalEntries"];
            marks: null | number[];
            spheres: components["schemas"]["SphereSummary"][];
            state: components["schemas"]["GardenStatus"];
            kind: "tended";
        };
        Generation: {
            number: number;
            parent: null | number;
            label: string;
            hasCover: boolean;
        };
        GenerationSummary: {
            number: number;
            stage: number;
            designs: number;
            runaways: number;
            best: number;
            mean: number;
            bestSoFar: number;
        };
        GraphFrame: {
            step: number;
            types: components["schemas"]["FrameType"][];
            valueNames: string[];
            nodes: components["schemas"]["FrameNode"][];
            graphs: components["schemas"]["FrameGraph"][];
        };
        GraphRequest: {
            scene: string;
            step: number;
            seed?: null | string;
        };
        GrownHeader: {
            id: number;
            tables: components["schemas"]["TableLengths"];
            types: null | components["schemas"]["TypeSummary"][];
            progress: components["schemas"]["GrowthProgress"];
            kind: "grown";
        };
        GrowthEnd: {
            hash: string;
            stopped: null | string;
        };
        GrowthProgress: {
            step: number;
            agents: number;
            parts: number;
            rules: components["schemas"]["RuleCount"][];
            course: null | components["schemas"]["NeighborhoodSamples"];
            end: null | components["schemas"]["GrowthEnd"];
        };
        GrowthRequest: {
            id: number;
            scene?: null | string;
            seed?: null | string;
            agents?: boolean;
            tile?: boolean;
            knownSite?: null | string;
        };
        ImportResult: {
            draft: null | components["schemas"]["Draft"];
            isExperiment: boolean;
            meshes: string[];
        };
        ItemChange: {
            item: components["schemas"]["ItemKey"];
            fields: {
                [key: string]: components["schemas"]["FieldChange"];
            };
            isStep?: boolean;
        };
        ItemKey: {
            kind: "design" | "family" | "garden" | "form" | "run" | "mesh";
            id: string;
        };
        ItemState: {
            fields: {
                [key: string]: string;
            };
            isInTrash: boolean;
        };
        ItemVersion: {
            id: number;
            replaced: string;
            changes: components["schemas"]["FieldDifference"][];
        };
        JointSummary: {
            position: [
                number,
                number,
                number
            ];
            at: [
                number,
                number,
                number
            ];
            isHeld: boolean;
        };
        JournalEntries: {
            isWhole: boolean;
            entries: components["schemas"]["GardenEvent"][];
        };
        JsonNode: unknown;
        KeySummary: {
            shape: string;
            color: string;
            label: string;
        };
        LegendSummary: {
            title: string;
            bands: string[];
            ticks: string[];
            keys: components["schemas"]["KeySummary"][];
            remarks: string[];
            failure: null | string;
        };
        ListedDesign: {
            id: string;
            name: string;
            changed: string;
            isBreedable: boolean;
            isPlantable: boolean;
            canFound: boolean;
        };
        MeasuredScene: {
            hash: string;
            terms: components["schemas"]["MeasuredTerm"][];
            problems: string[];
        };
        MeasuredTerm: {
            name: string;
            value: number;
            unit: null | string;
            meaning: string;
        };
        MemberForces: {
            axial: number;
            shear: number;
            moment: number;
            torsion: number;
            utilization: number;
            deflection: number;
        };
        MemberSummary: {
            from: number;
            to: number;
            length: number;
            section: string;
            mass: number;
            forces: null | components["schemas"]["MemberForces"];
        };
        NeighborhoodSamples: {
            dt: number;
            stepsPerSample: number;
            values: number[];
        };
        NewFamily: {
            name: string;
            start: string;
            scene?: null | components["schemas"]["Draft"];
            wishes?: null | components["schemas"]["BreedingSettings"];
            dice?: null | number;
            ticket?: null | string;
        };
        NewGarden: {
            name: string;
            example?: null | string;
            scene?: null | string;
            views?: string;
        };
        NewGeneration: {
            parent: null | number;
            dice?: null | number;
            again?: null | number;
            ticket?: null | string;
        };
        OpenedHeader: {
            id: number;
            scene: components["schemas"]["SceneSummary"];
            site: null | components["schemas"]["SiteBatch"][];
            kind: "opened";
        };
        PhasesRequest: {
            values: number[];
            interval: number;
            agents: number;
        };
        PlacedMesh: {
            name: string;
            fit: number;
            at: [
                number,
                number,
                number
            ];
        };
        PlantChanges: {
            count: number;
            changed: components["schemas"]["PlantSummary"][];
        };
        Planting: {
            seed?: null | components["schemas"]["Draft"];
            count?: number;
            at?: null | number[];
        };
        PlantSummary: {
            number: number;
            name: string;
            origin: string;
            firstType: number;
            x: number;
            z: number;
            active: number;
            dormant: number;
            parts: number;
        };
        ReportOffer: {
            name: string;
            description: string;
            extension: string;
        };
        ResultFigure: {
            name: string;
            text: string;
            isOverLimit: boolean;
        };
        ResultHeader: {
            hash: string;
            types: components["schemas"]["TypeSummary"][];
            nodes: number;
            elements: number;
            ghosts: number;
            legend: components["schemas"]["LegendSummary"];
            figures: components["schemas"]["ResultFigure"][];
            problems: string[];
            members: components["schemas"]["MemberSummary"][];
            joints: components["schemas"]["JointSummary"][];
            tracks: components["schemas"]["TrackSummary"][];
            kind: "result";
        };
        ResultRequest: {
            scene: string;
            seed?: null | string;
            color?: string;
            deflected?: boolean;
            marks?: boolean;
            joints?: boolean;
            dark?: boolean;
        };
        ResumeRequest: {
            generations?: null | number;
        };
        RuleCount: {
            agent: string;
            rule: string;
            fired: number;
        };
        RunDesign: {
            id: number;
            generation: number;
            origin: string;
            fitness: number;
            isRunaway: boolean;
            terms: {
                [key: string]: number;
            };
            bins: null | number[];
            runawayReason: null | string;
            isFeasible: boolean;
            genes: string[];
        };
        RunGene: {
            path: string;
            written: string;
            isRules: boolean;
        };
        RunRequest: {
            text?: null | string;
            example?: null | string;
            set?: null | string[];
            name?: null | string;
            from?: null | components["schemas"]["Founder"][];
        };
        RunResults: {
            genome: string;
            isBreedable: boolean;
            seed: string;
            planned: number;
            objectives: components["schemas"]["WeightedTerm"][];
            meanings: {
                [key: string]: string;
            };
            history: components["schemas"]["GenerationSummary"][];
            axes: null | components["schemas"]["BinnedTerm"][];
            designs: components["schemas"]["RunDesign"][];
            reports: components["schemas"]["ReportOffer"][];
            seeksFront: boolean;
            front: components["schemas"]["RunDesign"][];
            require: components["schemas"]["TermLimit"][];
            units: {
                [key: string]: string;
            };
            genes: components["schemas"]["RunGene"][];
        };
        RunSummary: {
            id: number;
            name: string;
            generations: number;
            evaluations: number;
            best: null | number;
            state: "running" | "elsewhere" | "stopped";
            failure: null | string;
            seeksFront: boolean;
        };
        SavedDesign: {
            id: string;
            name: string;
            changed: string;
        };
        SceneKeys: {
            schema: components["schemas"]["JsonNode"];
            sceneDefaults: {
                [key: string]: string;
            };
            agentDefaults: {
                [key: string]: string;
            };
            printDefaults: {
                [key: string]: string;
            };
            cubeBuilderKeys: string[];
            graphNodeKeys: string[];
            formats: string[];
            flockFormats: string[];
            frameFormats: string[];
            sliders: components["schemas"]["SliderRange"][];
        };
        SceneSummary: {
            seed: string;
            steps: number;
            types: components["schemas"]["TypeSummary"][];
            view: components["schemas"]["SceneView"];
            background: null | string;
            ground: null | number;
            warnings: string[];
            siteKey: string;
            meshes: components["schemas"]["PlacedMesh"][];
            uses: components["schemas"]["SceneUses"];
        };
        SceneUses: {
            isBreedable: boolean;
            isPlantable: boolean;
            canFound: boolean;
        };
        SceneView: {
            azimuth: number;
            elevation: number;
            agents: boolean;
            site: boolean;
            ground: boolean;
            color: string;
            deflected: boolean;
            colorTerms: string[];
            hasFrame?: boolean;
            sun?: null | components["schemas"]["SunMoment"];
            walker?: null | components["schemas"]["WalkerSummary"];
        };
        SearchOffer: {
            name: string;
            meaning: string;
            seeksFront: boolean;
        };
        Season: {
            from: number;
            steps: number;
        };
        Seed: {
            id: string;
            name: string;
            origin: string;
            garden: string;
        };
        SiteBatch: {
            isGhost: boolean;
            color: string;
            vertices: number;
            corners: number;
        };
        SliderRange: {
            key: string;
            group: string;
            min: number;
            max: number;
            unit: null | string;
        };
        SocketMessages: {
            request: components["schemas"]["GrowthRequest"];
            opened: components["schemas"]["OpenedHeader"];
            grown: components["schemas"]["GrownHeader"];
            failed: components["schemas"]["FailedHeader"];
            tended: components["schemas"]["GardenUpdate"];
            result: components["schemas"]["ResultHeader"];
        };
        SphereSummary: {
            number: number;
            at: [
                number,
                number,
                number
            ];
            radius: number;
            standing: null | string;
        };
        StartedRun: {
            id: number;
        };
        StoredMesh: {
            name: string;
            bytes: number;
            users: string[];
        };
        SunMoment: {
            date: string;
            minute: number;
        };
        SunRequest: {
            scene: string;
            date: string;
        };
        TableLengths: {
            nodes: number;
            elements: number;
            removals: number;
            frames: number;
        };
        TableRequest: {
            scene: string;
            table: "members" | "joints";
            seed?: null | string;
        };
        TermLimit: {
            name: string;
            min: null | number;
            max: null | number;
        };
        TermsRequest: {
            scene?: null | string;
            seed?: null | string;
            experiment?: null | string;
        };
        TextFault: {
            message: string;
            line: number;
            column: number;
        };
        TrackSummary: {
            routine: number;
            start: number;
            interval: number;
            positions: number;
        };
        TrashEntry: {
            item: components["schemas"]["ItemKey"];
            name: string;
            deleted: string;
        };
        TypeSummary: {
            name: string;
            season: null | components["schemas"]["Season"];
            color: string;
            lateColor: string;
            finish: number;
            edges: number;
            sight: number;
            viewAngle: number;
            rules: string[];
            traceRules: string[];
        };
        UploadResult: {
            name: string;
            notes: string[];
        };
        WalkerSummary: {
            stature: number;
            width: number;
            step: number;
            ground: number;
            start: null | [
                number,
                number,
                number
            ];
        };
        WeightedTerm: {
            name: string;
            weight: number;
        };
        Routes: {
            "GET uploads": {
                body: unknown;
                answer: components["schemas"]["StoredMesh"][];
            };
            "POST uploads": {
                body: unknown;
                answer: components["schemas"]["UploadResult"];
            };
            "DELETE uploads": {
                body: unknown;
                answer: unknown;
            };
            "GET uploads/file": {
                body: unknown;
                answer: unknown;
            };
            "POST imports": {
                body: unknown;
                answer: components["schemas"]["ImportResult"];
            };
            "GET experiments": {
                body: unknown;
                answer: components["schemas"]["ExperimentCatalog"];
            };
            "POST experiments/check": {
                body: components["schemas"]["RunRequest"];
                answer: components["schemas"]["ExperimentCheck"];
            };
            "POST experiments/target": {
                body: components["schemas"]["RunRequest"];
                answer: unknown;
            };
            "POST experiments/scene": {
                body: components["schemas"]["RunRequest"];
                answer: unknown;
            };
            "POST terms": {
                body: components["schemas"]["TermsRequest"];
                answer: components["schemas"]["MeasuredScene"];
            };
            "POST experiments/founders": {
                body: components["schemas"]["RunRequest"];
                answer: string[];
            };
            "GET runs": {
                body: unknown;
                answer: components["schemas"]["RunSummary"][];
            };
            "POST runs": {
                body: components["schemas"]["RunRequest"];
                answer: components["schemas"]["StartedRun"];
            };
            "GET keys": {
                body: unknown;
                answer: components["schemas"]["SceneKeys"];
            };
            "GET gallery": {
                body: unknown;
                answer: components["schemas"]["GalleryListing"];
            };
            "GET examples/{name}": {
                body: unknown;
                answer: components["schemas"]["Draft"];
            };
            "GET examples/{name}/picture": {
                body: unknown;
                answer: unknown;
            };
            "POST graphs": {
                body: components["schemas"]["GraphRequest"];
                answer: components["schemas"]["GraphFrame"];
            };
            "POST results": {
                body: components["schemas"]["ResultRequest"];
                answer: unknown;
            };
            "POST results/tables": {
                body: components["schemas"]["TableRequest"];
                answer: unknown;
            };
            "POST results/sun": {
                body: components["schemas"]["SunRequest"];
                answer: number[][];
            };
            "POST downloads": {
                body: components["schemas"]["Download"];
                answer: unknown;
            };
            "POST curves/phases": {
                body: components["schemas"]["PhasesRequest"];
                answer: components["schemas"]["CurvePhase"][];
            };
            "GET seeds": {
                body: unknown;
                answer: components["schemas"]["Seed"][];
            };
            "GET seeds/{id}": {
                body: unknown;
                answer: components["schemas"]["Draft"];
            };
            "GET seeds/{id}/picture": {
                body: unknown;
                answer: unknown;
            };
            "GET gardens": {
                body: unknown;
                answer: components["schemas"]["SavedDesign"][];
            };
            "POST gardens": {
                body: components["schemas"]["NewGarden"];
                answer: components["schemas"]["CreatedGarden"];
            };
            "GET families": {
                body: unknown;
                answer: components["schemas"]["FamilySummary"][];
            };
            "POST families": {
                body: components["schemas"]["NewFamily"];
                answer: components["schemas"]["FamilyDetails"];
            };
            "GET arrivals/{ticket}": {
                body: unknown;
                answer: string[];
            };
            "GET starts/{start}/picture": {
                body: unknown;
                answer: unknown;
            };
            "POST changes": {
                body: components["schemas"]["ItemChange"];
                answer: components["schemas"]["ChangeResult"];
            };
            "GET items/{kind}/{id}": {
                body: unknown;
                answer: components["schemas"]["ItemState"];
            };
            "GET items/{kind}/{id}/versions": {
                body: unknown;
                answer: components["schemas"]["ItemVersion"][];
            };
            "GET versions/{id}": {
                body: unknown;
                answer: {
                    [key: string]: string;
                };
            };
            "GET trash": {
                body: unknown;
                answer: components["schemas"]["TrashEntry"][];
            };
            "POST trash": {
                body: components["schemas"]["ItemKey"];
                answer: unknown;
            };
            "POST trash/restore": {
                body: components["schemas"]["ItemKey"];
                answer: unknown;
            };
            "POST trash/delete": {
                body: components["schemas"]["ItemKey"];
                answer: unknown;
            };
            "DELETE designs/{id}": {
                body: unknown;
                answer: unknown;
            };
            "GET designs/{id}": {
                body: unknown;
                answer: components["schemas"]["Draft"];
            };
            "PUT designs/{id}": {
                body: components["schemas"]["Draft"];
                answer: unknown;
            };
            "DELETE families/{id}": {
                body: unknown;
                answer: unknown;
            };
            "GET families/{id}": {
                body: unknown;
                answer: components["schemas"]["FamilyDetails"];
            };
            "PUT families/{id}": {
                body: components["schemas"]["FamilyChange"];
                answer: unknown;
            };
            "DELETE gardens/{id}": {
                body: unknown;
                answer: unknown;
            };
            "GET gardens/{id}": {
                body: unknown;
                answer: components["schemas"]["NewGarden"];
            };
            "DELETE runs/{id}": {
                body: unknown;
                answer: unknown;
            };
            "GET runs/{id}": {
                body: unknown;
                answer: components["schemas"]["RunResults"];
            };
            "POST runs/{id}/stop": {
                body: unknown;
                answer: unknown;
            };
            "POST runs/{id}/resume": {
                body: components["schemas"]["ResumeRequest"];
                answer: unknown;
            };
            "POST runs/{id}/reports/{name}": {
                body: unknown;
                answer: unknown;
            };
            "GET runs/{id}/designs/{design}/picture": {
                body: unknown;
                answer: unknown;
            };
            "POST runs/{id}/experiment": {
                body: unknown;
                answer: components["schemas"]["ExperimentText"];
            };
            "POST runs/{id}/designs/{design}": {
                body: unknown;
                answer: components["schemas"]["Draft"];
            };
            "GET designs/{id}/picture": {
                body: unknown;
                answer: unknown;
            };
            "GET gardens/{id}/watch": {
                body: unknown;
                answer: unknown;
            };
            "POST gardens/{id}/actions": {
                body: components["schemas"]["GardenActionsRequest"];
                answer: components["schemas"]["GardenAnswer"];
            };
            "POST gardens/{id}/plantings": {
                body: components["schemas"]["Planting"];
                answer: components["schemas"]["GardenAnswer"];
            };
            "POST gardens/{id}/undo": {
                body: unknown;
                answer: components["schemas"]["GardenAnswer"];
            };
            "POST gardens/{id}/redo": {
                body: unknown;
                answer: components["schemas"]["GardenAnswer"];
            };
            "POST gardens/{id}/label": {
                body: components["schemas"]["GardenLabelChange"];
                answer: components["schemas"]["GardenAnswer"];
            };
            "POST gardens/{id}/time": {
                body: components["schemas"]["GardenTimeChange"];
                answer: unknown;
            };
            "GET gardens/{id}/plants/{number}": {
                body: unknown;
                answer: components["schemas"]["Draft"];
            };
            "POST gardens/{id}/downloads": {
                body: components["schemas"]["GardenDownload"];
                answer: unknown;
            };
            "POST families/{id}/model": {
                body: unknown;
                answer: unknown;
            };
            "POST families/{id}/generations": {
                body: components["schemas"]["NewGeneration"];
                answer: components["schemas"]["Generation"];
            };
            "GET families/{id}/generations/{number}": {
                body: unknown;
                answer: components["schemas"]["FamilyTile"][];
            };
            "PUT families/{id}/generations/{number}/ratings": {
                body: number[];
                answer: unknown;
            };
            "GET families/{id}/generations/{number}/cover": {
                body: unknown;
                answer: unknown;
            };
            "PUT families/{id}/generations/{number}/cover": {
                body: string;
                answer: unknown;
            };
        };
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export type operations = Record<string, never>;
