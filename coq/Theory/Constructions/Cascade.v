(** A coordinate's stages in turn, and the public methods that return a number or a point. *)

From Coq Require Import Bool String List Reals ZArith Lia Lra.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Stages.Cascade Constructions.Ties Constructions.Exact.
Import ListNotations.

Definition coordinate_tree (arity : nat) (filter ties exact : method) : tree :=
  let attempt m arguments next :=
    bind m arguments (fun value => if_true IsFinite value (Answer value) next) in
  attempt filter (with_doubles arity [double_expr (-1) 0; double_expr 1 0])
    (attempt ties (all_arguments arity) (bind exact (all_arguments arity) Answer)).

Theorem stages_round xs q filter ties exact m :
  shape never m (length xs) = coordinate_tree (length xs) filter ties exact ->
  sound_rounding (call filter (xs ++ [nearest_double (-1) 0; nearest_double 1 0])) xs q ->
  sound_rounding (call ties xs) xs q -> exact_rounding (call exact xs) xs q ->
  exact_rounding (call m xs) xs q.
Proof.
  intros Hshape Hfilter Hties Hexact. rewrite (call_shape never), Hshape.
  assert (Hattempt : forall stage arguments next,
    sound_rounding (execute stage (map (eval (map Double xs)) arguments)) xs q ->
    exact_rounding (follow (map Double xs) next) xs q ->
    exact_rounding (follow (map Double xs) (bind stage arguments (fun value =>
      if_true IsFinite value (Answer value) next))) xs q).
  { intros stage arguments next (d & Hd & Hsound) Hnext.
    edestruct follow_bind as [Hvalue ->]; [exact Hd|].
    rewrite (follow_if_finite _ _ _ _ _ Hvalue). destruct (is_finite d) eqn:Fd; [|exact Hnext].
    exists d. cbn [follow]. rewrite Hvalue. now destruct (Hsound Fd). }
  apply Hattempt; [now erewrite (execute_with_doubles _ _ _ [_; _]) by reflexivity|].
  apply Hattempt; [|rewrite follow_tail_call]; now rewrite eval_same_arguments.
Qed.

Lemma nearest_is_number x d : is_nearest x d -> is_nan d = false.
Proof. intros [_ Hd]. cbv zeta in Hd. destruct (Rlt_bool _ _), d; easy. Qed.

Lemma by_checks names xs require next m inline (claim : outcome -> Prop) :
  length xs = length names ->
  shape inline m (length names) = check_arguments require 0 names next -> shape never require 2 =
    require_tree ->
  (Forall finite xs -> claim (follow (map Double xs) next)) ->
    checks_then m (combine names xs) claim.
Proof.
  intros Hlength Hshape Hrequire Hclaim. unfold checks_then.
  destruct (all_finite_iff names xs Hlength) as [-> Hiff].
  rewrite (call_shape inline), Hlength, Hshape.
  rewrite (follow_checks xs require next Hrequire names [] xs eq_refl Hlength :
    follow _ (check_arguments _ 0 _ _) = _).
  unfold double in *.
  destruct (find _ _) as [[]|]; [reflexivity | now apply Hclaim, Hiff].
Qed.

(** Some quotients with one denominator are the only solution, unless that is zero. *)
Definition solves (xs : list double) (divisor : term) (parts : list (atom * term)) (p : problem) :
  Prop :=
  (degenerate p <-> term_value xs divisor = 0%R) /\
  (term_value xs divisor <> 0%R -> forall c,
   solution p c <-> c = map (fun part =>
     value_of_quotient xs (Quotient (fst part) (snd part) divisor)) parts).

Lemma solves_by_nearest xs divisor parts p ds : solves xs divisor parts p ->
  term_value xs divisor <> 0%R ->
  Forall2 is_nearest (map (fun part =>
    value_of_quotient xs (Quotient (fst part) (snd part) divisor)) parts) ds -> solve p ds.
Proof. intros [_ Hunique] Hdivisor Hds. split; [eexists; now apply Hunique|].
  now intros c ->%Hunique. Qed.

Theorem number_constructed names xs origin numerator divisor p require coordinate m :
  length xs = length names ->
  shape never m (length names) = check_arguments require 0 names
    (bind coordinate (all_arguments (length names)) (fun value =>
       if_true IsNaN value (Raise (arithmetic_exception (Const (CText "the denominator is zero"))))
         (Answer value))) ->
  shape never require 2 = require_tree -> solves xs divisor [(origin, numerator)] p ->
  (Forall finite xs -> exact_rounding (call coordinate xs) xs (Quotient origin numerator divisor))
    ->
  constructs_number m (combine names xs) p.
Proof.
  intros Hlength Hshape Hrequire Hsolves Hcoordinate. eapply by_checks; try eassumption.
  intros (d & Hd & Hnan & Hnearest)%Hcoordinate. rewrite <- Hlength, (proj1 Hsolves).
  edestruct follow_bind as [Hvalue ->]; [rewrite eval_same_arguments; exact Hd|].
  rewrite (follow_if_nan _ _ _ _ _ Hvalue). split; [now intros ->%Hnan|]. intros Hdivisor.
  specialize (Hnearest Hdivisor). rewrite (nearest_is_number _ _ Hnearest). exists d.
  split; [cbn [follow]; now rewrite Hvalue|]. eapply solves_by_nearest; try eassumption.
  now apply Forall2_cons, Forall2_nil.
Qed.

Fixpoint bind_all (calls : list (method * list expr)) (next : list expr -> tree) : tree :=
  match calls with
  | [] => next []
  | (m, arguments) :: others =>
    bind m arguments (fun value => bind_all others (fun values => next (value :: values)))
  end.

Lemma follow_bind_all env calls ds :
  Forall2 (fun c d => execute (fst c) (map (eval env) (snd c)) = Returned (Double d)) calls ds ->
  forall next, exists values, map (eval env) values = map Double ds /\
    follow env (bind_all calls next) = follow env (next values).
Proof.
  induction 1 as [|[m arguments] d calls ds Hd _ IH]; intros next; [now exists []|]. cbn [bind_all].
  edestruct follow_bind as [Hvalue ->]; [exact Hd|]. edestruct IH as (values & Hvalues & ->).
  eexists (_ :: values). split; [|reflexivity]. cbn [map]. now rewrite Hvalue, Hvalues.
Qed.

Definition present (class : string) (values : list expr) : tree :=
  Answer (Unary OptionalOf (fold_left (Binary AddField) values (Const (CObject class)))).

Lemma follow_present env class values : follow env (present class values) =
  Returned (optional [Object class (map (eval env) values)]).
Proof.
  cbn [present follow eval]. replace (eval env (fold_left _ _ _)) with
    (Object class (map (eval env) values)); [reflexivity|].
  induction values as [|last values IH] using rev_ind; [reflexivity|].
  rewrite fold_left_app, map_app. cbn [fold_left eval]. now rewrite <- IH.
Qed.

Section Point.
Variables (names : list string) (xs : list double) (class : string).
Variables (divisor : term) (parts : list (atom * term)) (c : tuning).
Local Notation env := (map Double xs).

Let quotient_of (part : atom * term) := Quotient (fst part) (snd part) divisor.
Let exact_values := map (fun part => value_of_quotient xs (quotient_of part)).

Let is_right (outcome : outcome) : Prop :=
  (term_value xs divisor = 0%R -> outcome = Returned (optional [])) /\
  (term_value xs divisor <> 0%R ->
   exists ds, outcome = Returned (optional [Object class (map Double ds)]) /\
     Forall2 is_nearest (exact_values parts) ds).

(** Each coordinate on its own. The first shows whether the denominator is zero. *)
Definition slow_point_tree (arity : nat) (first : method) (others : list method) : tree :=
  bind first (all_arguments arity) (fun value =>
    if_true IsNaN value (Answer (Const (CObject "java/util/Optional")))
      (bind_all (map (fun m => (m, all_arguments arity)) others) (fun values =>
        present class (value :: values)))).

Let slow_is_right first others :
  Forall2 (fun part m => exact_rounding (call m xs) xs (quotient_of part)) parts (first :: others)
    ->
  is_right (follow env (slow_point_tree (length xs) first others)).
Proof.
  unfold is_right. inversion 1 as [|part ? rest ? (d & Hd & Hnan & Hnearest) Hothers].
  unfold slow_point_tree.
  edestruct follow_bind as [Hvalue ->]; [rewrite eval_same_arguments; exact Hd|].
  rewrite (follow_if_nan _ _ _ _ _ Hvalue). split; [now intros ->%Hnan|]. intros Hdivisor.
  specialize (Hnearest Hdivisor). rewrite (nearest_is_number _ _ Hnearest).
  assert (exists ds, Forall2 is_nearest (exact_values rest) ds /\
    Forall2 (fun c d => execute (fst c) (map (eval env) (snd c)) = Returned (Double d))
      (map (fun m => (m, all_arguments (length xs))) others) ds) as (ds & Hds & Hcalls).
  { clear - Hothers Hdivisor. induction Hothers
      as [|part m rest others (d & Hd & _ & Hnearest) _ (ds & Hds & Hcalls)];
      [exists []; split; constructor|].
    exists (d :: ds). split; constructor; auto. cbn [fst snd]. now rewrite eval_same_arguments. }
  edestruct (follow_bind_all _ _ _ Hcalls) as (values & Hvalues & ->). exists (d :: ds).
  split; [rewrite follow_present; cbn [map]; now rewrite Hvalue, Hvalues | now constructor].
Qed.

(** One evaluation serves the filters of all coordinates. *)
Definition point_tree (arity : nat) (round slow : method) : tree :=
  bind_all (map (fun part => (round, round_call c (quotient_of part) (FConst (-1) 0) (FConst 1 0)))
    parts)
    (fun values => fold_right (fun value next =>
      if_true IsFinite value next (bind slow (all_arguments arity) Answer))
       (present class values) values).

Let point_is_right round slow : shape always round 10 = round_tree -> parts <> [] ->
  forallb (fun part => suits (length xs) c (quotient_of part)) parts = true ->
  is_right (call slow xs) -> is_right (follow env (point_tree (length xs) round slow)).
Proof.
  intros Hround Hsome Hsuits Hslow. unfold point_tree.
  set (result part := rounded (enclosure_of xs c (quotient_of part)) (nearest_double (-1) 0)
    (nearest_double 1 0)).
  edestruct (follow_bind_all env) with (ds := map result parts) as (values & Hvalues & ->).
  { clear - Hround. induction parts; constructor; [now apply execute_round_call | assumption]. }
  assert (Hlast : Forall finite (map result parts) -> is_right (follow env (present class values))).
  { rewrite follow_present, Hvalues. intros Hfinite.
    assert (Hall : (parts <> [] -> term_value xs divisor <> 0%R) /\
      Forall2 is_nearest (exact_values parts) (map result parts)).
    { clear - Hfinite Hsuits. induction parts as [|part rest IH]; [split; [easy | constructor]|].
      apply andb_prop in Hsuits as [Hpart%(enclosure_of_encloses xs []) Hrest].
      rewrite app_nil_r in Hpart.
      apply Forall_cons_iff in Hfinite
        as [[Hdivisor Hnearest]%(rounded_sound _ _ _ _ _ Hpart) Frest].
      split; [easy|]. constructor; [now apply Hnearest | now apply IH]. }
    split; [tauto|]. intros _. now exists (map result parts). }
  revert Hvalues Hlast. generalize (present class values), (map result parts). clear - Hslow.
  induction values as [|value values IH]; intros last [|d ds] Hvalues Hlast; try discriminate;
    [now apply Hlast|].
  injection Hvalues as Hvalue Hvalues. cbn [fold_right].
  rewrite (follow_if_finite _ _ _ _ _ Hvalue).
  destruct (is_finite d) eqn:Fd; [apply (IH _ ds); auto | now rewrite follow_tail_call,
    eval_same_arguments].
Qed.

Theorem point_constructed p require round first others slow m : length xs = length names ->
  shape (narrow 6) m (length names) =
    check_arguments require 0 names (point_tree (length names) round slow) ->
  shape (narrow 3) slow (length names) = slow_point_tree (length names) first others ->
  shape never require 2 = require_tree -> shape always round 10 = round_tree ->
  forallb (fun part => suits (length names) c (quotient_of part)) parts = true ->
    solves xs divisor parts p ->
  (Forall finite xs -> Forall2 (fun part m => exact_rounding (call m xs) xs (quotient_of part))
    parts (first :: others)) ->
  constructs_point m (combine names xs) class p.
Proof.
  intros Hlength Hshape Hslow Hrequire Hround Hsuits Hsolves Hcoordinates.
  eapply by_checks; try eassumption.
  intros Hall%Hcoordinates. rewrite (proj1 Hsolves). rewrite <- Hlength in *.
  destruct (point_is_right round slow) as [Hempty Hpresent]; try assumption;
    [now inversion Hall | |].
  - rewrite (call_shape (narrow 3)), Hslow. now apply slow_is_right.
  - split; [exact Hempty|]. intros Hdivisor. destruct (Hpresent Hdivisor) as (ds & Houtcome & Hds).
    exists ds. split; [exact Houtcome | eapply solves_by_nearest; eassumption].
Qed.
End Point.

(** A method that only calls another does what that does. *)
Lemma forwarded m callee arguments claim :
  shape never m (length arguments) = bind callee (all_arguments (length arguments)) Answer ->
  checks_then callee arguments claim -> checks_then m arguments claim.
Proof.
  intros Hshape. unfold checks_then. rewrite <- (map_length snd) in Hshape.
  now rewrite (call_shape never m), Hshape, follow_tail_call, eval_same_arguments.
Qed.

(** Proves that a formula is the one written in a user's specification. *)
Lemma solves_itself xs origin numerator divisor D x : term_value xs divisor = D ->
  (D <> 0%R -> (term_value xs (Atom origin) + term_value xs numerator / D)%R = x) ->
  solves xs divisor [(origin, numerator)] (Problem (D = 0%R) (fun c => c = [x])).
Proof. intros <- Hx. split; [reflexivity|]. now intros <-%Hx. Qed.

Ltac unfold_terms := cbv - [real Rplus Rminus Rmult Ropp Rdiv Rinv IZR pow not iff].

Ltac by_specification :=
  apply solves_itself; unfold_terms; [ring | intros nonzero; field; contradict nonzero; lra].

Ltac by_shapes :=
  unfold is_filter, is_exactness_test, is_residue_method, are_helpers, is_ratio; repeat apply conj;
    by_evaluation.
