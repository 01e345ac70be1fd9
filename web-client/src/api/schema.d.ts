// Generated from the server's OpenAPI document by `npm run api-types`.

export interface paths {
    "/api/address": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            address: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/classes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/guests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        allowed: boolean;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/platforms": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                admitsTeachers: boolean;
                                authorizationUrl: string;
                                clientId: string;
                                deployments: string[];
                                id: string;
                                issuer: string;
                                keysUrl: string;
                                name: string;
                                sites: string[];
                                tokenUrl: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        admitsTeachers: boolean;
                        authorizationUrl: string;
                        clientId: string;
                        deployments: string[];
                        issuer: string;
                        keysUrl: string;
                        name: string;
                        sites: string[];
                        tokenUrl: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/platforms/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                clientId: string;
                                id: string;
                                issuer: string;
                                name: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        clientId: string;
                        clientSecret?: string;
                        issuer: string;
                        name: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/providers/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/pupils": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    name?: string;
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                archived: boolean;
                                className: string;
                                id: string;
                                name: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/pupils/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/pupils/{id}/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/registration-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        admitsTeachers: boolean;
                        name: string;
                        sites: string[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            link: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/retention": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            guestDays: number;
                            workDays?: number;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        guestDays: number;
                        was?: {
                            [key: string]: unknown;
                        };
                        workDays?: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            guestDays: number;
                            workDays?: number;
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/server": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            backupsScheduled: boolean;
                            clockJump?: {
                                from: string;
                                to: string;
                            };
                            disk: "FINE" | "FULL" | "NEARLY_FULL";
                            failingJobs: {
                                cause: string;
                                name: string;
                                since: string;
                            }[];
                            freeBytes?: number;
                            lastBackup?: {
                                bytes: number;
                                takenAt: string;
                            };
                            notices: {
                                message: string;
                                notedAt: string;
                                topic: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/server/clock-jump": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/server/notices/{topic}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    topic: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/staff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                disabled: boolean;
                                id: string;
                                invited: boolean;
                                lastSeenAt?: string;
                                linkExpired: boolean;
                                name: string;
                                role: "admin" | "annotator" | "teacher";
                                username?: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        name: string;
                        role: "admin" | "annotator" | "teacher";
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            accountId: string;
                            link: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/staff/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        disabled: boolean;
                        name: string;
                        role: "admin" | "annotator" | "teacher";
                        was?: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/admin/staff/{id}/reset": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            accountId: string;
                            link: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            blind: boolean;
                            mistakes: {
                                code: string;
                                title: string;
                            }[];
                            symbols: string[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/blind": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        blind: boolean;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/drawings/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            drawing: components["schemas"]["Drawing"];
                            mine: {
                                entities: {
                                    alter?: number;
                                    clef?: components["schemas"]["Clef"];
                                    dots?: number;
                                    fifths?: number;
                                    labelBefore?: string;
                                    pitches?: string[];
                                    strokes: number[];
                                    time?: string;
                                    type: "accidental" | "barline" | "clef" | "crescendo" | "crossed-out" | "diminuendo" | "doodle" | "dot" | "grace" | "key" | "mark" | "note" | "rest" | "slur" | "tie" | "time" | "triplet" | "tuplet" | "unknown";
                                    value?: number;
                                }[];
                                finished: boolean;
                                labels: {
                                    strokes: number[];
                                    symbol: string;
                                    text?: string;
                                }[];
                                tags: {
                                    code: string;
                                    strokes: number[];
                                }[];
                            };
                            opinionSeen: boolean;
                            prompt?: string;
                            version: string;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: {
                    version?: string | null;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        entities: {
                            alter?: number;
                            clef?: components["schemas"]["Clef"];
                            dots?: number;
                            fifths?: number;
                            labelBefore?: string;
                            pitches?: string[];
                            strokes: number[];
                            time?: string;
                            type: "accidental" | "barline" | "clef" | "crescendo" | "crossed-out" | "diminuendo" | "doodle" | "dot" | "grace" | "key" | "mark" | "note" | "rest" | "slur" | "tie" | "time" | "triplet" | "tuplet" | "unknown";
                            value?: number;
                        }[];
                        finished: boolean;
                        labels: {
                            strokes: number[];
                            symbol: string;
                            text?: string;
                        }[];
                        tags: {
                            code: string;
                            strokes: number[];
                        }[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            mine: {
                                entities: {
                                    alter?: number;
                                    clef?: components["schemas"]["Clef"];
                                    dots?: number;
                                    fifths?: number;
                                    labelBefore?: string;
                                    pitches?: string[];
                                    strokes: number[];
                                    time?: string;
                                    type: "accidental" | "barline" | "clef" | "crescendo" | "crossed-out" | "diminuendo" | "doodle" | "dot" | "grace" | "key" | "mark" | "note" | "rest" | "slur" | "tie" | "time" | "triplet" | "tuplet" | "unknown";
                                    value?: number;
                                }[];
                                finished: boolean;
                                labels: {
                                    strokes: number[];
                                    symbol: string;
                                    text?: string;
                                }[];
                                tags: {
                                    code: string;
                                    strokes: number[];
                                }[];
                            };
                            version: string;
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/drawings/{id}/next": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    list?: "doubted" | "mine" | "new" | "second";
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            id?: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/drawings/{id}/opinions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            doubts: {
                                grounds: "disputed" | "harmful" | "outvoted";
                                label: {
                                    strokes: number[];
                                    symbol: string;
                                    text?: string;
                                };
                            }[];
                            others: {
                                annotation: {
                                    entities: {
                                        alter?: number;
                                        clef?: components["schemas"]["Clef"];
                                        dots?: number;
                                        fifths?: number;
                                        labelBefore?: string;
                                        pitches?: string[];
                                        strokes: number[];
                                        time?: string;
                                        type: "accidental" | "barline" | "clef" | "crescendo" | "crossed-out" | "diminuendo" | "doodle" | "dot" | "grace" | "key" | "mark" | "note" | "rest" | "slur" | "tie" | "time" | "triplet" | "tuplet" | "unknown";
                                        value?: number;
                                    }[];
                                    finished: boolean;
                                    labels: {
                                        strokes: number[];
                                        symbol: string;
                                        text?: string;
                                    }[];
                                    tags: {
                                        code: string;
                                        strokes: number[];
                                    }[];
                                };
                                annotator: string;
                                annotatorId: string;
                                attempt: string;
                                blind: boolean;
                            }[];
                            reading?: components["schemas"]["Reading"];
                            symbols: {
                                confidence: number;
                                strokes: number[];
                                symbol: string;
                            }[];
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/export": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/imports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: {
                content: {
                    "application/jsonl": Blob;
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            annotations: number;
                            drawings: number;
                            skipped: number;
                        };
                    };
                };
            };
        };
        delete: {
            parameters: {
                query?: {
                    count?: number | null;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/queue": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    list?: "doubted" | "mine" | "new" | "second";
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                begun: boolean;
                                confidence?: number;
                                finished: number;
                                id: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    blind?: boolean;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            all: {
                                agreement?: number;
                                code: string;
                                f1?: number;
                                found: number;
                                kappa?: number;
                                matched: number;
                                precision?: number;
                                recall?: number;
                                tagged: number;
                            };
                            drawings: number;
                            mistakes: {
                                agreement?: number;
                                code: string;
                                f1?: number;
                                found: number;
                                kappa?: number;
                                matched: number;
                                precision?: number;
                                recall?: number;
                                tagged: number;
                            }[];
                            pairs: {
                                agreement?: number;
                                drawings: number;
                                first: string;
                                kappa?: number;
                                second: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/annotation/totals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            drawings: number;
                            imported: number;
                            labels: number;
                            tags: number;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/assignments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classId: string;
                            due?: string;
                            exam: boolean;
                            exercise?: string;
                            exercises?: string[];
                            id: string;
                            lesson?: string;
                            note?: string;
                            opensAt?: string;
                            pupils: {
                                attemptId?: string;
                                done: boolean;
                                hinted: number;
                                id: string;
                                late: boolean;
                                marks?: {
                                    earned: number;
                                    outOf: number;
                                    toMark: number;
                                };
                                moved: boolean;
                                name: string;
                                solved: number;
                                stars?: number;
                                steps: number;
                                tries: number;
                                unaided: number;
                            }[];
                            title: string;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        due?: string;
                        note?: string;
                        opensAt?: string;
                        title: string;
                        was?: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/assignments/{id}/exercises": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            exercises: {
                                answer?: components["schemas"]["Score"];
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                composition: boolean;
                                explanation: string[];
                                grade: number;
                                hidesNames: boolean;
                                hint: string;
                                id: string;
                                keys?: string[];
                                kind: string;
                                listen?: components["schemas"]["Score"];
                                mode: "tap" | "write";
                                prompt: string;
                                rightChoice?: string;
                                sheet?: {
                                    blanks?: {
                                        answer: string;
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    model: components["schemas"]["DrawingStroke"][];
                                    modelItems: components["schemas"]["EntryItems"];
                                    staves: components["schemas"]["DrawingStave"][];
                                    writeFrom: number;
                                };
                                show?: components["schemas"]["Score"];
                                skill?: string;
                                stage: "copy" | "memory" | "trace";
                            }[];
                            title: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/assignments/{id}/platform": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            book?: {
                                failed: {
                                    cause: string;
                                    id: string;
                                    name: string;
                                    retryAt: string;
                                }[];
                                hasColumn: boolean;
                                held: boolean;
                                platform: string;
                                sending: number;
                                sent: number;
                                unmatched: {
                                    id: string;
                                    name: string;
                                }[];
                            };
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/assignments/{id}/worksheet": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            assignmentId: string;
                            className: string;
                            heard: {
                                number: number;
                                score: components["schemas"]["Score"];
                            }[];
                            pages: number;
                            pupils: {
                                id: string;
                                name: string;
                            }[];
                            title: string;
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/assignments/{id}/worksheet/key": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/assignments/{id}/worksheet/pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    pupil?: string | null;
                    spare?: boolean;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    author?: string | null;
                    exercise?: string | null;
                    page?: number;
                    size?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                answer?: components["schemas"]["MarkedAnswer"];
                                assignment?: string;
                                authorId: string;
                                createdAt: string;
                                exercise?: string;
                                hints: number;
                                id: string;
                                message?: string;
                                reading?: components["schemas"]["Reading"];
                                right?: boolean;
                                seconds: number;
                                source: "entered" | "paper" | "pen";
                                stars?: number;
                                status: "failed" | "marked" | "waiting";
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    marking?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answer?: components["schemas"]["MarkedAnswer"];
                            assignment?: string;
                            authorId: string;
                            createdAt: string;
                            exercise?: string;
                            hints: number;
                            id: string;
                            message?: string;
                            reading?: components["schemas"]["Reading"];
                            right?: boolean;
                            seconds: number;
                            source: "entered" | "paper" | "pen";
                            stars?: number;
                            status: "failed" | "marked" | "waiting";
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: {
                    assignment?: string | null;
                    exercise?: string | null;
                    hints?: number;
                };
                header?: {
                    "X-Waited-Millis"?: number;
                };
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": components["schemas"]["Drawing"];
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answer?: components["schemas"]["MarkedAnswer"];
                            assignment?: string;
                            authorId: string;
                            createdAt: string;
                            exercise?: string;
                            hints: number;
                            id: string;
                            message?: string;
                            reading?: components["schemas"]["Reading"];
                            right?: boolean;
                            seconds: number;
                            source: "entered" | "paper" | "pen";
                            stars?: number;
                            status: "failed" | "marked" | "waiting";
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        comment: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            id: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/comments/seen": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/drawing": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": components["schemas"]["Drawing"];
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/overruling": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: {
                    version?: string | null;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        added: {
                            code: string;
                            strokes: number[];
                        }[];
                        dismissed: number[];
                        right?: boolean;
                        stars: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: {
                    version?: string | null;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/picture": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/result": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answer?: components["schemas"]["MarkedAnswer"];
                            assignment?: string;
                            authorId: string;
                            createdAt: string;
                            exercise?: string;
                            hints: number;
                            id: string;
                            message?: string;
                            reading?: components["schemas"]["Reading"];
                            right?: boolean;
                            seconds: number;
                            source: "entered" | "paper" | "pen";
                            stars?: number;
                            status: "failed" | "marked" | "waiting";
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/attempts/{id}/review": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            comments: {
                                at: string;
                                attemptId: string;
                                comment: string;
                                id: string;
                                seen: boolean;
                                stars?: number;
                                teacher?: string;
                            }[];
                            earlier?: string;
                            help: ("answer" | "guess" | "hint" | "retry" | "traced")[];
                            isExercise: boolean;
                            later?: string;
                            overruledBy?: string;
                            overruling?: {
                                added: {
                                    code: string;
                                    strokes: number[];
                                }[];
                                dismissed: number[];
                                right?: boolean;
                                stars: number;
                            };
                            pupil: {
                                classId: string;
                                id: string;
                                name: string;
                            };
                            title: string;
                            titles: {
                                [key: string]: string;
                            };
                            tutor?: {
                                right?: boolean;
                                stars: number;
                            };
                            version: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/board-questions/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            question?: {
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                hidesNames: boolean;
                                prompt: string;
                                sheet?: {
                                    blanks: {
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    braced: boolean;
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    staves: components["schemas"]["DrawingStave"][];
                                };
                                show?: components["schemas"]["Score"];
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/board-questions/{id}/answer": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        choice?: string;
                        drawing?: components["schemas"]["Drawing"];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/board/reading": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        drawing: components["schemas"]["Drawing"];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": components["schemas"]["Score"];
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/book": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            tunes: {
                                credit: string;
                                grade: number;
                                id: string;
                                lessons: string[];
                                title: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/choices/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: {
                    "X-Waited-Millis"?: number;
                };
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        assignment?: string;
                        choice?: string;
                        exercise?: string;
                        hints?: number;
                        seconds?: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            message: string;
                            right: boolean;
                            rightChoice: string;
                            stars: number;
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    archived?: boolean;
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                code: string;
                                grade: number;
                                id: string;
                                name: string;
                                pupils: number;
                                sample: boolean;
                                teachers: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        grade: number;
                        name: string;
                        pupils: string[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            americanNames: boolean;
                            archived: boolean;
                            code: string;
                            grade: number;
                            id: string;
                            idleMinutes: number;
                            language: "auto" | "de" | "en" | "fr";
                            markingStyle: string;
                            name: string;
                            noteNames: "german" | "letters" | "solfege";
                            sample: boolean;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            details: {
                                americanNames: boolean;
                                archived: boolean;
                                code: string;
                                grade: number;
                                id: string;
                                idleMinutes: number;
                                language: "auto" | "de" | "en" | "fr";
                                markingStyle: string;
                                name: string;
                                noteNames: "german" | "letters" | "solfege";
                                sample: boolean;
                            };
                            pupils: {
                                id: string;
                                name: string;
                                started: boolean;
                            }[];
                            started: boolean;
                            teachers: {
                                hasStyle: boolean;
                                id: string;
                                name: string;
                            }[];
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        americanNames: boolean;
                        archived: boolean;
                        grade: number;
                        idleMinutes: number;
                        language?: "auto" | "de" | "en" | "fr";
                        markingStyle: string;
                        name: string;
                        noteNames?: "german" | "letters" | "solfege";
                        was?: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/advice": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            suggestions: {
                                exampleId?: string;
                                lesson?: {
                                    grade: number;
                                    id: string;
                                    title: string;
                                };
                                pupils: {
                                    id: string;
                                    name: string;
                                }[];
                                reason: "lesson" | "mistake" | "skill";
                                title: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/arrivals": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        pupilIds: string[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/assignments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                classId: string;
                                due?: string;
                                exam: boolean;
                                exercise?: string;
                                exercises?: string[];
                                id: string;
                                lesson?: string;
                                note?: string;
                                opensAt?: string;
                                pupils: {
                                    attemptId?: string;
                                    done: boolean;
                                    hinted: number;
                                    id: string;
                                    late: boolean;
                                    marks?: {
                                        earned: number;
                                        outOf: number;
                                        toMark: number;
                                    };
                                    moved: boolean;
                                    name: string;
                                    solved: number;
                                    stars?: number;
                                    steps: number;
                                    tries: number;
                                    unaided: number;
                                }[];
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        due?: string;
                        exercise?: string;
                        exercises?: string[];
                        lesson?: string;
                        note?: string;
                        opensAt?: string;
                        pupilIds?: string[];
                        title?: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classId: string;
                            due?: string;
                            exam: boolean;
                            exercise?: string;
                            exercises?: string[];
                            id: string;
                            lesson?: string;
                            note?: string;
                            opensAt?: string;
                            title: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/attempts.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/board": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answered: number;
                            answers: {
                                choice?: string;
                                drawing?: components["schemas"]["Drawing"];
                                id: string;
                            }[];
                            closed: boolean;
                            id?: string;
                            pupils: number;
                            question?: {
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                hidesNames: boolean;
                                prompt: string;
                                sheet?: {
                                    blanks: {
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    braced: boolean;
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    staves: components["schemas"]["DrawingStave"][];
                                };
                                show?: components["schemas"]["Score"];
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        exercise?: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/board/closed": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/cards": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query: {
                    address: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            cards: {
                                name: string;
                                pictures: string;
                                pupilId: string;
                                qr: {
                                    link: string;
                                    path: string;
                                    size: number;
                                };
                            }[];
                            wholeClass: {
                                link: string;
                                path: string;
                                size: number;
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/code": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            americanNames: boolean;
                            archived: boolean;
                            code: string;
                            grade: number;
                            id: string;
                            idleMinutes: number;
                            language: "auto" | "de" | "en" | "fr";
                            markingStyle: string;
                            name: string;
                            noteNames: "german" | "letters" | "solfege";
                            sample: boolean;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/exams": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        due?: string;
                        form?: "short-answer" | "written";
                        grade: number;
                        items: {
                            exercise: string;
                            marks: number;
                            section: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                        }[];
                        minutes: number;
                        note?: string;
                        opensAt?: string;
                        pupilIds?: string[];
                        title?: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classId: string;
                            due?: string;
                            exam: boolean;
                            exercise?: string;
                            exercises?: string[];
                            grade: number;
                            id: string;
                            lesson?: string;
                            minutes: number;
                            note?: string;
                            opensAt?: string;
                            outOf: number;
                            pupils: {
                                answered: number;
                                cameLate: number;
                                extraMinutes: number;
                                id: string;
                                mayOpen: boolean;
                                name: string;
                                onPaper: boolean;
                                secondsLeft: number;
                                state: "handed-in" | "not-started" | "writing";
                                totals?: {
                                    band?: "below-pass" | "distinction" | "merit" | "pass";
                                    earned: number;
                                    outOf: number;
                                    sections: {
                                        earned: number;
                                        id: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                        outOf: number;
                                        title: string;
                                    }[];
                                    toMark: number;
                                };
                            }[];
                            questions: number;
                            queue: {
                                number: number;
                                pupilId: string;
                            }[];
                            released: boolean;
                            title: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/mark-book-detail.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/mark-book.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/mistakes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    period?: "fortnight" | "term" | "year";
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            intervals: {
                                attempts: number;
                                faulty: number;
                                start: string;
                            }[];
                            mistakes: {
                                code: string;
                                counts: number[];
                                title: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/platform": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            course?: {
                                hasList: boolean;
                                platform: string;
                                title: string;
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/platform/list": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            gone: {
                                id: string;
                                name: string;
                            }[];
                            linked: number;
                            newcomers: {
                                name: string;
                                namesake?: string;
                                subject: string;
                            }[];
                            unmatched: {
                                id: string;
                                name: string;
                            }[];
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        matches: {
                            pupilId?: string;
                            subject: string;
                        }[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/pupils": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                aids?: {
                                    answerBy: "entering" | "writing";
                                    highContrast: boolean;
                                    plainFont: boolean;
                                    spaced: boolean;
                                    textScale: number;
                                    tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                                };
                                classId: string;
                                id: string;
                                leftHanded: boolean;
                                markingStyle?: string;
                                name: string;
                                pictures: string;
                                started: boolean;
                                staveScale: number;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        names: string[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/skills": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            pupils: {
                                id: string;
                                name: string;
                                skills: {
                                    [key: string]: {
                                        level: number;
                                        state: "learning" | "secure" | "weak";
                                        tries: number;
                                    };
                                };
                            }[];
                            skills: {
                                id: string;
                                title: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/teachers/{teacherId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    teacherId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    teacherId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/term": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        work: {
                            due?: string;
                            exercise?: string;
                            exercises?: string[];
                            lesson?: string;
                            note?: string;
                            opensAt?: string;
                            pupilIds?: string[];
                            title?: string;
                        }[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            ids: string[];
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/term-copies": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: {
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        assignmentIds: string[];
                        daysLater: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            ids: string[];
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/classes/{id}/wall": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            pupils: {
                                id: string;
                                latest?: {
                                    expired: boolean;
                                    id: string;
                                    right?: boolean;
                                    secondsAgo: number;
                                    stars: number;
                                    tapped: boolean;
                                    title: string;
                                };
                                name: string;
                                run?: {
                                    mistake?: string;
                                    tries: number;
                                };
                                state: "away" | "locked" | "quiet" | "stuck" | "working";
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/colleagues": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    name?: string;
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                hasStyle: boolean;
                                id: string;
                                name: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/comments/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/course": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            grade: number;
                            grades: {
                                grade: number;
                                lessons: {
                                    done: number;
                                    id: string;
                                    skill: string;
                                    stars: number;
                                    steps: number;
                                    symbol: string;
                                    title: string;
                                }[];
                            }[];
                            nextLesson?: string;
                            reachedGrade: number;
                            skills: {
                                id: string;
                                inReach: boolean;
                                level: number;
                                state: "learning" | "new" | "secure";
                                title: string;
                                tries: number;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/erasures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    among?: string[];
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            ids: string[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classId: string;
                            due?: string;
                            exam: boolean;
                            exercise?: string;
                            exercises?: string[];
                            grade: number;
                            id: string;
                            lesson?: string;
                            minutes: number;
                            note?: string;
                            opensAt?: string;
                            outOf: number;
                            pupils: {
                                answered: number;
                                cameLate: number;
                                extraMinutes: number;
                                id: string;
                                mayOpen: boolean;
                                name: string;
                                onPaper: boolean;
                                secondsLeft: number;
                                state: "handed-in" | "not-started" | "writing";
                                totals?: {
                                    band?: "below-pass" | "distinction" | "merit" | "pass";
                                    earned: number;
                                    outOf: number;
                                    sections: {
                                        earned: number;
                                        id: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                        outOf: number;
                                        title: string;
                                    }[];
                                    toMark: number;
                                };
                            }[];
                            questions: number;
                            queue: {
                                number: number;
                                pupilId: string;
                            }[];
                            released: boolean;
                            title: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/answers/{number}/versions/{version}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: {
                    "X-Waited-Millis"?: number;
                };
                path: {
                    id: string;
                    number: number;
                    version: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        choice?: string;
                        drawing?: components["schemas"]["Drawing"];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            strokes: number[];
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/hand-in": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: {
                    "X-Waited-Millis"?: number;
                };
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/questions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            questions: {
                                choice?: string;
                                drawing?: components["schemas"]["Drawing"];
                                marks: number;
                                question: {
                                    choices?: {
                                        id: string;
                                        label: string;
                                    }[];
                                    hidesNames: boolean;
                                    prompt: string;
                                    sheet?: {
                                        blanks: {
                                            box: components["schemas"]["Box"];
                                            choices?: string[];
                                            expects: "chord" | "note" | "number" | "word";
                                            label: string;
                                        }[];
                                        braced: boolean;
                                        entry: {
                                            from: number;
                                            given: components["schemas"]["EntryItems"];
                                            stave: number;
                                            tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                        };
                                        given: components["schemas"]["DrawingStroke"][];
                                        staves: components["schemas"]["DrawingStave"][];
                                    };
                                    show?: components["schemas"]["Score"];
                                };
                                section: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/release": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/scripts/{pupilId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    pupilId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            lessons: {
                                id: string;
                                marks: number;
                                title: string;
                            }[];
                            mayMark: boolean;
                            name?: string;
                            questions: {
                                answered: boolean;
                                earned: number;
                                outOf: number;
                                section: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                toMark: boolean;
                            }[];
                            title: string;
                            totals: {
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                earned: number;
                                outOf: number;
                                sections: {
                                    earned: number;
                                    id: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                    outOf: number;
                                    title: string;
                                }[];
                                toMark: number;
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/scripts/{pupilId}/extra-time": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    pupilId: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        minutes: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/scripts/{pupilId}/questions/{number}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    number: number;
                    pupilId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            cameLate: boolean;
                            choice?: string;
                            drawing?: components["schemas"]["Drawing"];
                            exercise: {
                                answer?: components["schemas"]["Score"];
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                composition: boolean;
                                explanation: string[];
                                grade: number;
                                hidesNames: boolean;
                                hint: string;
                                id: string;
                                keys?: string[];
                                kind: string;
                                listen?: components["schemas"]["Score"];
                                mode: "tap" | "write";
                                prompt: string;
                                rightChoice?: string;
                                sheet?: {
                                    blanks?: {
                                        answer: string;
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    model: components["schemas"]["DrawingStroke"][];
                                    modelItems: components["schemas"]["EntryItems"];
                                    staves: components["schemas"]["DrawingStave"][];
                                    writeFrom: number;
                                };
                                show?: components["schemas"]["Score"];
                                skill?: string;
                                stage: "copy" | "memory" | "trace";
                            };
                            expired: boolean;
                            outOf: number;
                            personsMarks?: number;
                            photo: boolean;
                            reading?: components["schemas"]["Reading"];
                            toMark: boolean;
                            tutorsMarks: number;
                            version?: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/scripts/{pupilId}/questions/{number}/marks": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    number: number;
                    pupilId: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        marks: number;
                        version: string;
                        was?: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/scripts/{pupilId}/questions/{number}/photo": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    number: number;
                    pupilId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/scripts/{pupilId}/reopened": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    pupilId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exams/{id}/sitting": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            grade: number;
                            id: string;
                            minutes: number;
                            outOf: number;
                            questions: number;
                            released: boolean;
                            secondsLeft: number;
                            setWork: boolean;
                            state: "handed-in" | "not-started" | "writing";
                            title: string;
                            totals?: {
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                earned: number;
                                outOf: number;
                                sections: {
                                    earned: number;
                                    id: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                    outOf: number;
                                    title: string;
                                }[];
                                toMark: number;
                            };
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exercise-kinds": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            grades: number[];
                            id: string;
                            mode: "tap" | "write";
                            skill: string;
                            title: string;
                        }[];
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exercise-kinds/{id}/exercise": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    grade?: number | null;
                    seed?: number | null;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answer?: components["schemas"]["Score"];
                            choices?: {
                                id: string;
                                label: string;
                            }[];
                            composition: boolean;
                            explanation: string[];
                            grade: number;
                            hidesNames: boolean;
                            hint: string;
                            id: string;
                            keys?: string[];
                            kind: string;
                            listen?: components["schemas"]["Score"];
                            mode: "tap" | "write";
                            prompt: string;
                            rightChoice?: string;
                            sheet?: {
                                blanks?: {
                                    answer: string;
                                    box: components["schemas"]["Box"];
                                    choices?: string[];
                                    expects: "chord" | "note" | "number" | "word";
                                    label: string;
                                }[];
                                entry: {
                                    from: number;
                                    given: components["schemas"]["EntryItems"];
                                    stave: number;
                                    tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                };
                                given: components["schemas"]["DrawingStroke"][];
                                model: components["schemas"]["DrawingStroke"][];
                                modelItems: components["schemas"]["EntryItems"];
                                staves: components["schemas"]["DrawingStave"][];
                                writeFrom: number;
                            };
                            show?: components["schemas"]["Score"];
                            skill?: string;
                            stage: "copy" | "memory" | "trace";
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/exercises/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answer?: components["schemas"]["Score"];
                            choices?: {
                                id: string;
                                label: string;
                            }[];
                            composition: boolean;
                            explanation: string[];
                            grade: number;
                            hidesNames: boolean;
                            hint: string;
                            id: string;
                            keys?: string[];
                            kind: string;
                            listen?: components["schemas"]["Score"];
                            mode: "tap" | "write";
                            prompt: string;
                            rightChoice?: string;
                            sheet?: {
                                blanks?: {
                                    answer: string;
                                    box: components["schemas"]["Box"];
                                    choices?: string[];
                                    expects: "chord" | "note" | "number" | "word";
                                    label: string;
                                }[];
                                entry: {
                                    from: number;
                                    given: components["schemas"]["EntryItems"];
                                    stave: number;
                                    tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                };
                                given: components["schemas"]["DrawingStroke"][];
                                model: components["schemas"]["DrawingStroke"][];
                                modelItems: components["schemas"]["EntryItems"];
                                staves: components["schemas"]["DrawingStave"][];
                                writeFrom: number;
                            };
                            show?: components["schemas"]["Score"];
                            skill?: string;
                            stage: "copy" | "memory" | "trace";
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/glossary": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            terms: {
                                example: {
                                    captions: {
                                        above: boolean;
                                        spot: {
                                            bar: number;
                                            event: number;
                                            stave: number;
                                            voice: number;
                                        };
                                        text: string;
                                    }[];
                                    heard?: components["schemas"]["Score"];
                                    lastTempo?: number;
                                    starred: {
                                        bar: number;
                                        event: number;
                                        stave: number;
                                        voice: number;
                                    }[];
                                };
                                grade: number;
                                heading: string;
                                id: string;
                                lesson: string;
                                meaning: string;
                                score: components["schemas"]["Score"];
                                term: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/guests": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/invitations/accept": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        name: string;
                        password: string;
                        token: string;
                        username: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/invitations/open": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        token: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            id?: string;
                            name?: string;
                            role: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            username?: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lessons/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    seed?: number | null;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            exercises: {
                                answer?: components["schemas"]["Score"];
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                composition: boolean;
                                explanation: string[];
                                grade: number;
                                hidesNames: boolean;
                                hint: string;
                                id: string;
                                keys?: string[];
                                kind: string;
                                listen?: components["schemas"]["Score"];
                                mode: "tap" | "write";
                                prompt: string;
                                rightChoice?: string;
                                sheet?: {
                                    blanks?: {
                                        answer: string;
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    model: components["schemas"]["DrawingStroke"][];
                                    modelItems: components["schemas"]["EntryItems"];
                                    staves: components["schemas"]["DrawingStave"][];
                                    writeFrom: number;
                                };
                                show?: components["schemas"]["Score"];
                                skill?: string;
                                stage: "copy" | "memory" | "trace";
                            }[];
                            grade: number;
                            id: string;
                            next?: string;
                            pages: {
                                beats?: {
                                    at: number;
                                    bar: number;
                                    count: number;
                                }[];
                                circle?: {
                                    flattest: number;
                                    minors: boolean;
                                    sharpest: number;
                                };
                                example?: {
                                    captions: {
                                        above: boolean;
                                        spot: {
                                            bar: number;
                                            event: number;
                                            stave: number;
                                            voice: number;
                                        };
                                        text: string;
                                    }[];
                                    heard?: components["schemas"]["Score"];
                                    lastTempo?: number;
                                    starred: {
                                        bar: number;
                                        event: number;
                                        stave: number;
                                        voice: number;
                                    }[];
                                };
                                keyboard?: {
                                    clef: components["schemas"]["Clef"];
                                    high: string;
                                    low: string;
                                };
                                names?: boolean;
                                score?: components["schemas"]["Score"];
                                steps?: boolean;
                                symbol?: string;
                                task?: {
                                    because: string;
                                    choices?: string[];
                                    keys?: string[];
                                    right?: number;
                                };
                                terms?: {
                                    example: {
                                        captions: {
                                            above: boolean;
                                            spot: {
                                                bar: number;
                                                event: number;
                                                stave: number;
                                                voice: number;
                                            };
                                            text: string;
                                        }[];
                                        heard?: components["schemas"]["Score"];
                                        lastTempo?: number;
                                        starred: {
                                            bar: number;
                                            event: number;
                                            stave: number;
                                            voice: number;
                                        }[];
                                    };
                                    grade: number;
                                    heading: string;
                                    id: string;
                                    lesson: string;
                                    meaning: string;
                                    score: components["schemas"]["Score"];
                                    term: string;
                                }[];
                                text: string;
                                tree?: {
                                    count: number;
                                    dots: number;
                                    value: number;
                                }[];
                                worked?: {
                                    answer: components["schemas"]["Score"];
                                    drawing: components["schemas"]["Drawing"];
                                    given: number;
                                    moves: {
                                        jottings: {
                                            text: string;
                                            x: number;
                                            y: number;
                                        }[];
                                        strokes: number;
                                        text: string;
                                    }[];
                                };
                            }[];
                            title: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/class": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        id: string;
                        state: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classCode?: string;
                            classId?: string;
                            course: string;
                            hasList: boolean;
                            mayBeNew: boolean;
                            mayLink: boolean;
                            name: string;
                            need: "ACCOUNT" | "CLASS" | "NOTHING" | "SIGN_IN" | "WORK";
                            platform: string;
                            teaches: boolean;
                            work?: {
                                classId: string;
                                due?: string;
                                exam: boolean;
                                exercise?: string;
                                exercises?: string[];
                                id: string;
                                lesson?: string;
                                note?: string;
                                opensAt?: string;
                                title: string;
                            };
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/departure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        clientId?: string;
                        issuer: string;
                        loginHint: string;
                        messageHint?: string;
                        origin: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            url: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/entry": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        state: string;
                        wish?: "LINK_ACCOUNT" | "NEW_ACCOUNT";
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classCode?: string;
                            classId?: string;
                            course: string;
                            hasList: boolean;
                            mayBeNew: boolean;
                            mayLink: boolean;
                            name: string;
                            need: "ACCOUNT" | "CLASS" | "NOTHING" | "SIGN_IN" | "WORK";
                            platform: string;
                            teaches: boolean;
                            work?: {
                                classId: string;
                                due?: string;
                                exam: boolean;
                                exercise?: string;
                                exercises?: string[];
                                id: string;
                                lesson?: string;
                                note?: string;
                                opensAt?: string;
                                title: string;
                            };
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/keys": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            [key: string]: unknown;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/launch": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/login": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/registration": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        configurationUrl: string;
                        origin: string;
                        ticket: string;
                        token?: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            platform: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/lti/work": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        id: string;
                        state: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            deepLink?: {
                                jwt: string;
                                url: string;
                            };
                            work: {
                                classId: string;
                                due?: string;
                                exam: boolean;
                                exercise?: string;
                                exercises?: string[];
                                id: string;
                                lesson?: string;
                                note?: string;
                                opensAt?: string;
                                title: string;
                            };
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/me/password": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        current: string;
                        password: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/models": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            live: number;
                            rereading?: {
                                changed: number;
                                done: number;
                                failed: number;
                                running: boolean;
                                total: number;
                            };
                            scheduled: boolean;
                            training: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/models/live": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        replacing?: number;
                        version: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/models/rereading": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        annotatedOnly: boolean;
                    };
                };
            };
            responses: {
                202: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/models/schedule": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        scheduled: boolean;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/models/versions": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                createdAt: string;
                                id: number;
                                outcome: "failed" | "passed" | "shipped" | "worse";
                                overtaken: boolean;
                                samples: number;
                                trial?: {
                                    against: number;
                                    editedOut: number;
                                    generated: {
                                        after: number;
                                        before: number;
                                        spoiled: {
                                            count: number;
                                            readAs: string;
                                            symbol: string;
                                        }[];
                                        symbols: number;
                                    };
                                    labels: number;
                                    pupils?: {
                                        after: number;
                                        before: number;
                                        spoiled: {
                                            count: number;
                                            readAs: string;
                                            symbol: string;
                                        }[];
                                        symbols: number;
                                    };
                                    remadeFrom?: number;
                                    setAside: number;
                                    writing?: {
                                        after: number;
                                        before: number;
                                        spoiled: {
                                            count: number;
                                            readAs: string;
                                            symbol: string;
                                        }[];
                                        symbols: number;
                                    };
                                };
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                202: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/assignments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                classId: string;
                                done: boolean;
                                due?: string;
                                exam: boolean;
                                exercise?: string;
                                exercises?: string[];
                                id: string;
                                lesson?: string;
                                note?: string;
                                opensAt?: string;
                                stars?: number;
                                title: string;
                                tries: number;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/board": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answered: boolean;
                            id?: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/comments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    attempt?: string | null;
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                at: string;
                                attemptId: string;
                                comment: string;
                                id: string;
                                seen: boolean;
                                stars?: number;
                                teacher?: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/comments/unseen": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: string[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/exams": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                grade: number;
                                id: string;
                                minutes: number;
                                outOf: number;
                                questions: number;
                                released: boolean;
                                secondsLeft: number;
                                setWork: boolean;
                                state: "handed-in" | "not-started" | "writing";
                                title: string;
                                totals?: {
                                    band?: "below-pass" | "distinction" | "merit" | "pass";
                                    earned: number;
                                    outOf: number;
                                    sections: {
                                        earned: number;
                                        id: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                        outOf: number;
                                        title: string;
                                    }[];
                                    toMark: number;
                                };
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        form: "short-answer" | "written";
                        grade: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            grade: number;
                            id: string;
                            minutes: number;
                            outOf: number;
                            questions: number;
                            released: boolean;
                            secondsLeft: number;
                            setWork: boolean;
                            state: "handed-in" | "not-started" | "writing";
                            title: string;
                            totals?: {
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                earned: number;
                                outOf: number;
                                sections: {
                                    earned: number;
                                    id: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                    outOf: number;
                                    title: string;
                                }[];
                                toMark: number;
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/hand-ins": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                id: string;
                                message?: string;
                                name: string;
                                pageCount: number;
                                pagesDone: number;
                                reading: boolean;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/octet-stream": Blob;
                };
            };
            responses: {
                202: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            id: string;
                            message?: string;
                            name: string;
                            pageCount: number;
                            pagesDone: number;
                            reading: boolean;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/hand-ins/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/marking-style": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            builtIn: {
                                base: "exam" | "gentle" | "standard";
                                limits: {
                                    [key: string]: number;
                                };
                                off: string[];
                            }[];
                            own?: {
                                base: "exam" | "gentle" | "standard";
                                limits: {
                                    [key: string]: number;
                                };
                                off: string[];
                            };
                            rules: {
                                code: string;
                                limits: {
                                    description: string;
                                    exam: number;
                                    gentle: number;
                                    name: string;
                                    standard: number;
                                }[];
                                title: string;
                            }[];
                            version: string;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: {
                    version?: string | null;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        base: "exam" | "gentle" | "standard";
                        limits: {
                            [key: string]: number;
                        };
                        off: string[];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/overrulings/{attemptId}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    attemptId: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            dismissed: number[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/placement": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answered: number;
                            most: number;
                            place?: {
                                grade: number;
                                lesson: string;
                                title: string;
                            };
                            question?: {
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                hidesNames: boolean;
                                prompt: string;
                                sheet?: {
                                    blanks: {
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    braced: boolean;
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    staves: components["schemas"]["DrawingStave"][];
                                };
                                show?: components["schemas"]["Score"];
                            };
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answered: number;
                            most: number;
                            place?: {
                                grade: number;
                                lesson: string;
                                title: string;
                            };
                            question?: {
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                hidesNames: boolean;
                                prompt: string;
                                sheet?: {
                                    blanks: {
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    braced: boolean;
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    staves: components["schemas"]["DrawingStave"][];
                                };
                                show?: components["schemas"]["Score"];
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/placement/reply": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query: {
                    number: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        choice?: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answered: number;
                            most: number;
                            place?: {
                                grade: number;
                                lesson: string;
                                title: string;
                            };
                            question?: {
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                hidesNames: boolean;
                                prompt: string;
                                sheet?: {
                                    blanks: {
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    braced: boolean;
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    staves: components["schemas"]["DrawingStave"][];
                                };
                                show?: components["schemas"]["Score"];
                            };
                        };
                    };
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/sheets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                answers: {
                                    attemptId?: string;
                                    number: number;
                                    outcome: "blank" | "exam" | "right" | "unclear" | "written" | "wrong";
                                    prompt: string;
                                    retake?: "bent" | "blurred" | "dark" | "hidden" | "rest";
                                    right?: boolean;
                                    stars?: number;
                                }[];
                                assignmentId?: string;
                                fromPupil: boolean;
                                id: string;
                                page?: number;
                                pupil?: string;
                                pupilId?: string;
                                reason?: "bent" | "blurred" | "code" | "corners" | "dark" | "failed" | "hidden" | "pupil";
                                status: "marked" | "tray" | "waiting";
                                title?: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/style-proposal": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            classes: {
                                id: string;
                                keepsBase: boolean;
                                name: string;
                                style: string;
                                usesOwn: boolean;
                            }[];
                            latest: {
                                proposal?: {
                                    agreementAfter?: number;
                                    agreementBefore?: number;
                                    changes: {
                                        after?: number;
                                        before?: number;
                                        limit?: string;
                                        stricter: boolean;
                                        title: string;
                                    }[];
                                    drawings: number;
                                    effect: {
                                        added: number;
                                        drawings: number;
                                        examples: {
                                            added: string[];
                                            attempt: string;
                                            removed: string[];
                                            starsAfter: number;
                                            starsBefore: number;
                                        }[];
                                        fewerStars: number;
                                        moreStars: number;
                                        removed: number;
                                    };
                                    from: {
                                        base: "exam" | "gentle" | "standard";
                                        limits: {
                                            [key: string]: number;
                                        };
                                        off: string[];
                                    };
                                    to: {
                                        base: "exam" | "gentle" | "standard";
                                        limits: {
                                            [key: string]: number;
                                        };
                                        off: string[];
                                    };
                                };
                                state: "failed" | "none" | "ready" | "working";
                            };
                            overrulings: number;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                202: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/style-proposal/adoption": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        classIds: string[];
                        classStyles?: {
                            [key: string]: string;
                        };
                        previewed?: {
                            base: "exam" | "gentle" | "standard";
                            limits: {
                                [key: string]: number;
                            };
                            off: string[];
                        };
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/my/worksheets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                assignmentId: string;
                                pages: number;
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/next": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    topic?: string | null;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            after?: {
                                exercise?: string;
                                id: string;
                                right: boolean;
                            };
                            exercise: {
                                answer?: components["schemas"]["Score"];
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                composition: boolean;
                                explanation: string[];
                                grade: number;
                                hidesNames: boolean;
                                hint: string;
                                id: string;
                                keys?: string[];
                                kind: string;
                                listen?: components["schemas"]["Score"];
                                mode: "tap" | "write";
                                prompt: string;
                                rightChoice?: string;
                                sheet?: {
                                    blanks?: {
                                        answer: string;
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    model: components["schemas"]["DrawingStroke"][];
                                    modelItems: components["schemas"]["EntryItems"];
                                    staves: components["schemas"]["DrawingStave"][];
                                    writeFrom: number;
                                };
                                show?: components["schemas"]["Score"];
                                skill?: string;
                                stage: "copy" | "memory" | "trace";
                            };
                            message: string;
                            reason: "lesson" | "mistake" | "practice" | "review";
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/own-exercises": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                createdAt: string;
                                id: string;
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: {
                    preview?: boolean;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        compare?: "any-octave" | "exact" | "rhythm";
                        drawing?: components["schemas"]["Drawing"];
                        extract?: components["schemas"]["Score"];
                        prompt?: string;
                        score?: components["schemas"]["Score"];
                        task?: "copy" | "listen" | "recall";
                        title?: string;
                        writeSigns?: boolean;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            answer?: components["schemas"]["Score"];
                            choices?: {
                                id: string;
                                label: string;
                            }[];
                            composition: boolean;
                            explanation: string[];
                            grade: number;
                            hidesNames: boolean;
                            hint: string;
                            id: string;
                            keys?: string[];
                            kind: string;
                            listen?: components["schemas"]["Score"];
                            mode: "tap" | "write";
                            prompt: string;
                            rightChoice?: string;
                            sheet?: {
                                blanks?: {
                                    answer: string;
                                    box: components["schemas"]["Box"];
                                    choices?: string[];
                                    expects: "chord" | "note" | "number" | "word";
                                    label: string;
                                }[];
                                entry: {
                                    from: number;
                                    given: components["schemas"]["EntryItems"];
                                    stave: number;
                                    tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                };
                                given: components["schemas"]["DrawingStroke"][];
                                model: components["schemas"]["DrawingStroke"][];
                                modelItems: components["schemas"]["EntryItems"];
                                staves: components["schemas"]["DrawingStave"][];
                                writeFrom: number;
                            };
                            show?: components["schemas"]["Score"];
                            skill?: string;
                            stage: "copy" | "memory" | "trace";
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/own-exercises/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/papers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        clefs?: string[];
                        drill?: boolean;
                        exercises?: string[];
                        form?: "short-answer" | "written";
                        grade: number;
                        keys?: string[];
                        kinds?: string[];
                        questions?: number;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                exercise: {
                                    answer?: components["schemas"]["Score"];
                                    choices?: {
                                        id: string;
                                        label: string;
                                    }[];
                                    composition: boolean;
                                    explanation: string[];
                                    grade: number;
                                    hidesNames: boolean;
                                    hint: string;
                                    id: string;
                                    keys?: string[];
                                    kind: string;
                                    listen?: components["schemas"]["Score"];
                                    mode: "tap" | "write";
                                    prompt: string;
                                    rightChoice?: string;
                                    sheet?: {
                                        blanks?: {
                                            answer: string;
                                            box: components["schemas"]["Box"];
                                            choices?: string[];
                                            expects: "chord" | "note" | "number" | "word";
                                            label: string;
                                        }[];
                                        entry: {
                                            from: number;
                                            given: components["schemas"]["EntryItems"];
                                            stave: number;
                                            tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                        };
                                        given: components["schemas"]["DrawingStroke"][];
                                        model: components["schemas"]["DrawingStroke"][];
                                        modelItems: components["schemas"]["EntryItems"];
                                        staves: components["schemas"]["DrawingStave"][];
                                        writeFrom: number;
                                    };
                                    show?: components["schemas"]["Score"];
                                    skill?: string;
                                    stage: "copy" | "memory" | "trace";
                                };
                                marks: number;
                                section: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                sectionTitle: string;
                            }[];
                            minutes: number;
                            title: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/papers/options": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    drill?: boolean;
                    grade?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            clefs: {
                                id: string;
                                title: string;
                            }[];
                            keys: {
                                id: string;
                                title: string;
                            }[];
                            topics: {
                                kinds: {
                                    id: string;
                                    title: string;
                                }[];
                                section: "choices" | "chords" | "composing" | "context" | "intervals" | "keys" | "mistakes" | "own" | "pitch" | "rewriting" | "rhythm" | "scales" | "terms";
                                title: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/passages": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        doubtedBars: number[];
                        grade: number;
                        score: components["schemas"]["Score"];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            exercises: {
                                answer?: components["schemas"]["Score"];
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                composition: boolean;
                                explanation: string[];
                                grade: number;
                                hidesNames: boolean;
                                hint: string;
                                id: string;
                                keys?: string[];
                                kind: string;
                                listen?: components["schemas"]["Score"];
                                mode: "tap" | "write";
                                prompt: string;
                                rightChoice?: string;
                                sheet?: {
                                    blanks?: {
                                        answer: string;
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    model: components["schemas"]["DrawingStroke"][];
                                    modelItems: components["schemas"]["EntryItems"];
                                    staves: components["schemas"]["DrawingStave"][];
                                    writeFrom: number;
                                };
                                show?: components["schemas"]["Score"];
                                skill?: string;
                                stage: "copy" | "memory" | "trace";
                            }[];
                            id: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/passages/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    grade?: number;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            exercises: {
                                answer?: components["schemas"]["Score"];
                                choices?: {
                                    id: string;
                                    label: string;
                                }[];
                                composition: boolean;
                                explanation: string[];
                                grade: number;
                                hidesNames: boolean;
                                hint: string;
                                id: string;
                                keys?: string[];
                                kind: string;
                                listen?: components["schemas"]["Score"];
                                mode: "tap" | "write";
                                prompt: string;
                                rightChoice?: string;
                                sheet?: {
                                    blanks?: {
                                        answer: string;
                                        box: components["schemas"]["Box"];
                                        choices?: string[];
                                        expects: "chord" | "note" | "number" | "word";
                                        label: string;
                                    }[];
                                    entry: {
                                        from: number;
                                        given: components["schemas"]["EntryItems"];
                                        stave: number;
                                        tools: "accidentals" | "bars" | "clefs" | "dynamics" | "joins" | "marks" | "notes" | "rests" | "time" | "tuplets";
                                    };
                                    given: components["schemas"]["DrawingStroke"][];
                                    model: components["schemas"]["DrawingStroke"][];
                                    modelItems: components["schemas"]["EntryItems"];
                                    staves: components["schemas"]["DrawingStave"][];
                                    writeFrom: number;
                                };
                                show?: components["schemas"]["Score"];
                                skill?: string;
                                stage: "copy" | "memory" | "trace";
                            }[];
                            id: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pieces": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                createdAt: string;
                                id: string;
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pieces/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            createdAt: string;
                            id: string;
                            score: components["schemas"]["Score"];
                            title: string;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        title: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            createdAt: string;
                            id: string;
                            score: components["schemas"]["Score"];
                            title: string;
                        };
                    };
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/piles": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                id: string;
                                message?: string;
                                name: string;
                                pageCount: number;
                                pagesDone: number;
                                reading: boolean;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: {
                    name?: string;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/octet-stream": Blob;
                };
            };
            responses: {
                202: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            id: string;
                            message?: string;
                            name: string;
                            pageCount: number;
                            pagesDone: number;
                            reading: boolean;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/piles/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            classId: string;
                            id: string;
                            leftHanded: boolean;
                            markingStyle?: string;
                            name: string;
                            pictures: string;
                            started: boolean;
                            staveScale: number;
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        aids?: {
                            answerBy: "entering" | "writing";
                            highContrast: boolean;
                            plainFont: boolean;
                            spaced: boolean;
                            textScale: number;
                            tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                        };
                        leftHanded: boolean;
                        markingStyle?: string;
                        name: string;
                        staveScale: number;
                        was?: {
                            [key: string]: unknown;
                        };
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/activity": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                at: string;
                                exercise?: string;
                                expired: boolean;
                                help: ("answer" | "guess" | "hint" | "retry" | "traced")[];
                                hints: number;
                                id: string;
                                mistakes: string[];
                                overruled: boolean;
                                right?: boolean;
                                seconds: number;
                                sentAt?: string;
                                stars: number;
                                tapped: boolean;
                                title: string;
                                unaided: boolean;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/assignments": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                classId: string;
                                className: string;
                                due?: string;
                                exam: boolean;
                                exercise?: string;
                                exercises?: string[];
                                id: string;
                                lesson?: string;
                                note?: string;
                                opensAt?: string;
                                standing: {
                                    attemptId?: string;
                                    done: boolean;
                                    hinted: number;
                                    id: string;
                                    late: boolean;
                                    marks?: {
                                        earned: number;
                                        outOf: number;
                                        toMark: number;
                                    };
                                    moved: boolean;
                                    name: string;
                                    solved: number;
                                    stars?: number;
                                    steps: number;
                                    tries: number;
                                    unaided: number;
                                };
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/course": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            grade: number;
                            grades: {
                                grade: number;
                                lessons: {
                                    done: number;
                                    id: string;
                                    skill: string;
                                    stars: number;
                                    steps: number;
                                    symbol: string;
                                    title: string;
                                }[];
                            }[];
                            nextLesson?: string;
                            reachedGrade: number;
                            skills: {
                                id: string;
                                inReach: boolean;
                                level: number;
                                state: "learning" | "new" | "secure";
                                title: string;
                                tries: number;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/lock": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/mistakes": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    period?: "fortnight" | "term" | "year";
                    zone?: string;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            intervals: {
                                attempts: number;
                                faulty: number;
                                start: string;
                            }[];
                            mistakes: {
                                code: string;
                                counts: number[];
                                title: string;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/pictures": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            classId: string;
                            id: string;
                            leftHanded: boolean;
                            markingStyle?: string;
                            name: string;
                            pictures: string;
                            started: boolean;
                            staveScale: number;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            certificates: {
                                at: string;
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                grade: number;
                            }[];
                            comingNext: string[];
                            finished: number;
                            firstName: string;
                            grade: number;
                            lessons: number;
                            madeAt: string;
                            note?: string;
                            now?: {
                                at: string;
                                drawing: components["schemas"]["Drawing"];
                                task: string;
                            };
                            paper?: {
                                at: string;
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                earned: number;
                                grade: number;
                                outOf: number;
                                title: string;
                            };
                            practised: number;
                            secure: string[];
                            then?: {
                                at: string;
                                drawing: components["schemas"]["Drawing"];
                                task: string;
                            };
                            toPractise: string[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/pupils/{id}/report-links": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                createdAt: string;
                                expiresAt: string;
                                id: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        days: number;
                        note?: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            createdAt: string;
                            expiresAt: string;
                            id: string;
                            path: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/report-links/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/rosters/preview": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: {
                content: {
                    "text/csv": Blob;
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            accentsGuessed: boolean;
                            leftOut: string[];
                            names: string[];
                            orderGuessed: boolean;
                            otherReadings: string[][];
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/score-samples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                corrected: boolean;
                                createdAt: string;
                                id: string;
                                message?: string;
                                pageCount: number;
                                pagesDone: number;
                                status: "failed" | "reading" | "ready";
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post: {
            parameters: {
                query?: {
                    name?: string;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": components["schemas"]["Drawing"];
                    "application/octet-stream": Blob;
                };
            };
            responses: {
                201: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            corrected: boolean;
                            createdAt: string;
                            id: string;
                            message?: string;
                            pageCount: number;
                            pagesDone: number;
                            status: "failed" | "reading" | "ready";
                            title: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            draft?: {
                                checked: string[];
                                pins: {
                                    id: string;
                                    page: number;
                                    x: number;
                                    y: number;
                                }[];
                                score: components["schemas"]["Score"];
                            };
                            entry: {
                                corrected: boolean;
                                createdAt: string;
                                id: string;
                                message?: string;
                                pageCount: number;
                                pagesDone: number;
                                status: "failed" | "reading" | "ready";
                                title: string;
                            };
                            revision: number;
                            sheet: {
                                pages: {
                                    height: number;
                                    width: number;
                                }[];
                                places: {
                                    box: components["schemas"]["Box"];
                                    confidence: number;
                                    id: string;
                                    page: number;
                                    unreadNearby: boolean;
                                }[];
                            };
                            warnings: string[];
                        };
                    };
                };
            };
        };
        put: {
            parameters: {
                query?: {
                    revision?: number;
                };
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        checked: string[];
                        pins: {
                            id: string;
                            page: number;
                            x: number;
                            y: number;
                        }[];
                        score: components["schemas"]["Score"];
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            revision: number;
                        };
                    };
                };
            };
        };
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}/exports": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            format: "midi" | "musicxml" | "mxl" | "overtone" | "wav";
                            refusal?: string;
                            warnings: string[];
                        }[];
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}/exports/{format}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    format: "midi" | "musicxml" | "mxl" | "overtone" | "wav";
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}/pages/{page}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                    page: number;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}/performance": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            moments: {
                                bar: number;
                                onset: number;
                                start: number;
                            }[];
                            seconds: number;
                            tones: {
                                loudness: number;
                                midi: number;
                                seconds: number;
                                start: number;
                                stave: number;
                            }[];
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}/samples": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/scores/{id}/thumbnail": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/session": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/shared-report": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        token: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            certificates: {
                                at: string;
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                grade: number;
                            }[];
                            comingNext: string[];
                            finished: number;
                            firstName: string;
                            grade: number;
                            lessons: number;
                            madeAt: string;
                            note?: string;
                            now?: {
                                at: string;
                                drawing: components["schemas"]["Drawing"];
                                task: string;
                            };
                            paper?: {
                                at: string;
                                band?: "below-pass" | "distinction" | "merit" | "pass";
                                earned: number;
                                grade: number;
                                outOf: number;
                                title: string;
                            };
                            practised: number;
                            secure: string[];
                            then?: {
                                at: string;
                                drawing: components["schemas"]["Drawing"];
                                task: string;
                            };
                            toPractise: string[];
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sheets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                    tray?: boolean;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                answers: {
                                    attemptId?: string;
                                    number: number;
                                    outcome: "blank" | "exam" | "right" | "unclear" | "written" | "wrong";
                                    prompt: string;
                                    retake?: "bent" | "blurred" | "dark" | "hidden" | "rest";
                                    right?: boolean;
                                    stars?: number;
                                }[];
                                assignmentId?: string;
                                fromPupil: boolean;
                                id: string;
                                page?: number;
                                pupil?: string;
                                pupilId?: string;
                                reason?: "bent" | "blurred" | "code" | "corners" | "dark" | "failed" | "hidden" | "pupil";
                                status: "marked" | "tray" | "waiting";
                                title?: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sheets/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                204: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sheets/{id}/picture": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": Blob;
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sheets/{id}/place": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        assignmentId: string;
                        page: number;
                        pupilId: string;
                    };
                };
            };
            responses: {
                202: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content?: never;
                };
            };
        };
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sign-in/class": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        code: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            name: string;
                            pupils: {
                                id: string;
                                name: string;
                            }[];
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sign-in/departure": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        invitation?: string;
                        link?: boolean;
                        origin: string;
                        ownDevice?: boolean;
                        providerId: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            url: string;
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sign-in/providers": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                id: string;
                                linked: boolean;
                                name: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sign-in/pupil": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        cardKey?: string;
                        code: string;
                        keepGuestWork?: boolean;
                        ownDevice?: boolean;
                        pictures: string[];
                        pupilId: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sign-in/return": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        code: string;
                        state: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/sign-in/staff": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody: {
                content: {
                    "application/json": {
                        keepGuestWork?: boolean;
                        password: string;
                        username: string;
                    };
                };
            };
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            aids?: {
                                answerBy: "entering" | "writing";
                                highContrast: boolean;
                                plainFont: boolean;
                                spaced: boolean;
                                textScale: number;
                                tint: "black" | "blue" | "green" | "grey" | "peach" | "white" | "yellow";
                            };
                            className?: string;
                            guestsAllowed: boolean;
                            id?: string;
                            idleMinutes?: number;
                            name?: string;
                            role?: "admin" | "annotator" | "guest" | "pupil" | "teacher";
                            settings: {
                                americanNames: boolean;
                                grade: number;
                                language: "auto" | "de" | "en" | "fr";
                                leftHanded: boolean;
                                markingStyle: string;
                                noteNames?: "german" | "letters" | "solfege";
                                staveScale: number;
                            };
                        };
                    };
                };
            };
        };
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/symbols": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            drawing: components["schemas"]["Drawing"];
                            id: string;
                            name: string;
                        }[];
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/tunes/{id}": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: never;
                header?: never;
                path: {
                    id: string;
                };
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            credit: string;
                            grade: number;
                            id: string;
                            score: components["schemas"]["Score"];
                            title: string;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/worksheets": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get: {
            parameters: {
                query?: {
                    page?: number;
                };
                header?: never;
                path?: never;
                cookie?: never;
            };
            requestBody?: never;
            responses: {
                200: {
                    headers: {
                        [name: string]: unknown;
                    };
                    content: {
                        "application/json": {
                            items: {
                                assignmentId: string;
                                className: string;
                                heard: {
                                    number: number;
                                    score: components["schemas"]["Score"];
                                }[];
                                pages: number;
                                pupils: {
                                    id: string;
                                    name: string;
                                }[];
                                title: string;
                            }[];
                            more: boolean;
                        };
                    };
                };
            };
        };
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        Problem: {
            detail?: string;
            status?: number;
            title?: string;
        };
        Box: [
            number,
            number,
            number,
            number
        ];
        Point: [
            number,
            number,
            number?,
            number?
        ];
        Clef: "alto" | "bass" | "tenor" | "treble";
        Barline: "double" | "final" | "none" | "repeat" | "single";
        Mark: "accent" | "arpeggio" | "arpeggio-down" | "crescendo-start" | "cue" | "diminuendo-start" | "f" | "ff" | "hairpin-end" | "hidden" | "inverted-turn" | "lettered" | "lower-mordent" | "marcato" | "mf" | "mordent" | "mp" | "octave-higher" | "octave-lower" | "on-stave-above" | "on-stave-below" | "p" | "pause" | "pedal-down" | "pedal-up" | "pp" | "sforzando" | "slur-end" | "slur-start" | "small" | "staccatissimo" | "staccato" | "tenuto" | "trill" | "turn" | "two-octaves-higher" | "two-octaves-lower" | "unnumbered";
        Score: {
            parts: {
                name: string;
                staves: {
                    barline: components["schemas"]["Barline"];
                    clef: components["schemas"]["Clef"];
                    clefOctave?: number;
                    endings?: number[];
                    fifths: number;
                    plays?: number;
                    repeatOf?: number;
                    signposts?: ("coda" | "da-capo" | "dal-segno" | "fine" | "new-piece" | "segno" | "to-coda")[];
                    startsRepeat?: boolean;
                    tempo?: number;
                    time?: {
                        beats: number;
                        sign?: "common" | "cut";
                        unit: number;
                    };
                    voices: {
                        dots: number;
                        figure?: number;
                        graces?: {
                            pitch: string;
                            place?: "after" | "before" | "in-chord";
                            slashed: boolean;
                            value: number;
                        }[];
                        id?: string;
                        marks?: components["schemas"]["Mark"][];
                        notes: {
                            finger?: string;
                            pitch: string;
                            tied?: boolean;
                        }[];
                        tuplet?: [
                            number,
                            number
                        ];
                        value: number;
                    }[][];
                }[][];
            }[];
            tempo: number;
            title: string;
        };
        Drawing: {
            blanks?: {
                box: components["schemas"]["Box"];
                expects: "chord" | "note" | "number" | "word";
                typed?: string;
            }[];
            entry?: {
                given: components["schemas"]["EntryItems"];
                items: components["schemas"]["EntryItems"];
                millis?: number;
            };
            noteNames?: "german" | "letters" | "solfege";
            staves: components["schemas"]["DrawingStave"][];
            strokes: components["schemas"]["DrawingStroke"][];
            version: 1;
        };
        DrawingStave: {
            clef?: components["schemas"]["Clef"];
            fifths?: number;
            left: number;
            right: number;
            space: number;
            time?: string;
            top: number;
        };
        DrawingStroke: {
            erasedAt?: number;
            pointer?: "mouse" | "pen" | "touch";
            points: components["schemas"]["Point"][];
        };
        EntryItems: ({
            at?: number;
            stave: number;
            x: number;
        } & ({
            beamed?: boolean;
            dots: number;
            endsTuplet?: boolean;
            heads: {
                accidental?: number;
                step: number;
            }[];
            kind: "event";
            marks?: components["schemas"]["Mark"][];
            stem?: "down" | "none" | "up";
            tied?: boolean;
            tuplet?: number;
            value: number;
        } | {
            clef: components["schemas"]["Clef"];
            kind: "clef";
        } | {
            accidental: number;
            kind: "key";
            step: number;
        } | {
            kind: "time";
            time: string;
        } | {
            barline: "double" | "final" | "repeat" | "single";
            kind: "barline";
        }))[];
        Reading: {
            blanks?: {
                confidence: number;
                rivals: {
                    confidence: number;
                    text: string;
                }[];
                strokes: number[];
                text: string;
            }[];
            feedback: {
                byTeacher?: boolean;
                focus: number[];
                praise?: string | null;
                stars: number;
                summary: string;
                tips?: {
                    box: components["schemas"]["Box"];
                    code: string;
                    message: string;
                    stave: number;
                    strokes: number[];
                }[];
                unfinished?: boolean;
                unsure: {
                    box: components["schemas"]["Box"];
                    likely: string[];
                    message: string;
                    stave: number;
                    strokes: number[];
                }[];
            };
            mistakes: {
                box: components["schemas"]["Box"];
                code: string;
                correction?: {
                    pieces: {
                        after: components["schemas"]["Point"][];
                        before: components["schemas"]["Point"][];
                        stroke: number;
                    }[];
                    strokes: number[];
                };
                detail: string;
                measurement?: {
                    limit: string;
                    value: number;
                };
                message: string;
                severity: "major" | "minor";
                stave: number;
                strokes: number[];
            }[];
            staves: {
                clef?: components["schemas"]["Clef"];
                entities: ({
                    box: components["schemas"]["Box"];
                    confidence: number;
                    id: number;
                    rivals?: {
                        confidence: number;
                        label: string;
                    }[];
                    strokes?: number[];
                    unsure?: boolean;
                } & (({
                    dots: number;
                    marks?: components["schemas"]["Mark"][];
                    triplet?: boolean;
                    tuplet?: [
                        number,
                        number
                    ];
                    value: number;
                    voice: number;
                } & {
                    accidental?: number;
                    beam?: number;
                    head: components["schemas"]["Point"];
                    pitch: string;
                    stem?: "down" | "up";
                    stemSide?: "left" | "right";
                    step: number;
                    tied?: boolean;
                    type: "note";
                }) | ({
                    dots: number;
                    marks?: components["schemas"]["Mark"][];
                    triplet?: boolean;
                    tuplet?: [
                        number,
                        number
                    ];
                    value: number;
                    voice: number;
                } & {
                    type: "rest";
                }) | {
                    clef: components["schemas"]["Clef"];
                    type: "clef";
                } | {
                    fifths: number;
                    signs?: {
                        alter: number;
                        step: number;
                    }[];
                    type: "key";
                } | {
                    beats: number;
                    sign?: "common" | "cut";
                    type: "time";
                    unit: number;
                } | {
                    startsRepeat?: boolean;
                    style: components["schemas"]["Barline"];
                    type: "barline";
                } | {
                    over: number[];
                    type: "crescendo" | "diminuendo" | "slur" | "tie" | "triplet" | "tuplet";
                } | {
                    mark: components["schemas"]["Mark"];
                    over: number[];
                    type: "mark";
                } | {
                    alter: number;
                    step: number;
                    type: "accidental";
                } | {
                    type: "crossed-out" | "doodle" | "dot" | "unknown";
                } | {
                    text: string;
                    type: "text";
                } | {
                    over: number[];
                    pitch: string;
                    slashed: boolean;
                    type: "grace";
                    value: number;
                }))[];
                fifths?: number;
                page: number;
                system: number;
                time?: string;
            }[];
            version: 1;
        };
        MarkedAnswer: {
            handwriting: {
                mistakes: number[];
                stars: number;
            };
            message: string;
            music: {
                mistakes: number[];
                stars: number;
            };
            outcome: "empty" | "right" | "unsure" | "wrong";
            written: components["schemas"]["Score"];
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
